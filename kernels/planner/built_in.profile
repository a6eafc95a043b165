rasterbench-profile 2
cpu AMD EPYC

miss-first   0.128    # ns for a store that misses the first-level cache
miss-second  0.306    # ns more if it misses the second level
miss-far     3.18     # ns more far beyond that, where pages miss too
conflict-1   3.67     # ns more where the stride puts a column in one set
conflict-8   0.126    # ns more where it puts a column in eight sets
bin          1.43     # ns to find a part's rows and hand it to a band
scan         1.75     # ns for a band to look at the rows of a vector of primitives
fork         722      # ns to hand out tasks and wait, for each doubling of threads
hand-over    4.54     # ns for a primitive and its rows to reach another core

# part   ns to set up a primitive, or a polygon's edge
# step   ns for a step of a path, or a row of an area
# line   ns for each cache line written, copied to blocks or painted
#                                   part     step     line
loop line           scalar          11.7     0        0.914
loop line           blocks          7.85     0.209    2.39
loop line           baseline        3.07     0        1.65
loop line           masks-baseline  10.6     0.147    2.9
loop line           sse4.2          2.76     0        1.08
loop line           masks-sse4.2    8.52     0.145    2.59
loop line           avx2            1.5      0        0.783
loop line           masks-avx2      4.22     0.109    1.55
loop line           avx512          0.837    0        0.736
loop line           masks-avx512    3.28     0.105    1.28
loop aa-line        baseline        16.9     2.68     0
loop aa-line        sse4.2          18.2     0        3.03
loop aa-line        avx2            8.8      1.93     0
loop aa-line        avx512          7.54     1.66     0
loop thick-line     baseline        42.2     0        3.39
loop thick-line     sse4.2          36.9     0        3.65
loop thick-line     avx2            10.7     0        2.33
loop thick-line     avx512          9.17     0        1.78
loop circle         scalar          11       0.548    0
loop circle         blocks          0.234    0.737    2.74
loop circle         baseline        0        0.266    1.4
loop circle         masks-baseline  5.74     0.375    2.72
loop circle         sse4.2          0        1.47     0.155
loop circle         masks-sse4.2    5.9      0.362    2.41
loop circle         avx2            1.67     1.18     0
loop circle         masks-avx2      1.38     0.333    1.4
loop circle         avx512          4.23     0.946    0
loop circle         masks-avx512    0.65     0.339    1.11
loop disc           scalar          38.5     0        0.843
loop disc           baseline        0        2.21     1.45
loop disc           sse4.2          14.8     0.901    1.28
loop disc           avx2            0        1.49     0.441
loop disc           avx512          3.48     0.752    0.288
loop ellipse        scalar          42       0.379    0.244
loop ellipse        blocks          0        0.869    2.99
loop ellipse        baseline        0        0        1.68
loop ellipse        masks-baseline  0        0.956    2.94
loop ellipse        sse4.2          0        0.929    0.69
loop ellipse        masks-sse4.2    0        0.876    2.79
loop ellipse        avx2            1.49     0.888    0.294
loop ellipse        masks-avx2      0        0.536    1.55
loop ellipse        avx512          1.16     1.26     0
loop ellipse        masks-avx512    0        0.488    1.28
loop filled-ellipse scalar          39       0.993    0.9
loop filled-ellipse baseline        0        1.87     1.96
loop filled-ellipse sse4.2          0        1.88     1.51
loop filled-ellipse avx2            0        1.44     0.644
loop filled-ellipse avx512          0        0.773    0.432
loop arc            scalar          122      0        1.21
loop arc            baseline        71.7     0        3.35
loop arc            sse4.2          56       0        1.58
loop arc            avx2            27.8     0        0.736
loop arc            avx512          17.3     0        0.497
loop sector         baseline        104      12       0.439
loop sector         sse4.2          52.4     6.99     0.394
loop sector         avx2            25.1     4.95     0
loop sector         avx512          7.77     2.63     0.132
loop bezier         baseline        121      0        4.63
loop bezier         sse4.2          79       0        3.04
loop bezier         avx2            37.3     0        1.74
loop bezier         avx512          20.1     0        1.28
loop polygon        scalar          24.6     1.96     6.87
loop polygon        baseline        0        4.24     2.01
loop polygon        sse4.2          0        3.83     1.57
loop polygon        avx2            3        1.35     0.72
loop polygon        avx512          2.74     1.14     0.175
end
