rasterbench-profile 2
cpu AMD EPYC

miss-first   0.0811   # ns for a store that misses the first-level cache
miss-second  0.374    # ns more if it misses the second level
miss-far     3.41     # ns more far beyond that, where pages miss too
conflict-1   3.98     # ns more where the stride puts a column in one set
conflict-8   0.0854   # ns more where it puts a column in eight sets
bin          1.82     # ns to find a part's rows and hand it to a band
scan         3.32     # ns for a band to look at the rows of a vector of primitives
fork         831      # ns to hand out tasks and wait, for each doubling of threads
hand-over    2.65     # ns for a primitive and its rows to reach another core

# part   ns to set up a primitive, or a polygon's edge
# step   ns for a step of a path, or a row of an area
# line   ns for each cache line written, copied to blocks or painted
#                                   part     step     line
loop line           scalar          13       0.417    0.157
loop line           blocks          6.6      0.19     2.63
loop line           baseline        3.35     1.05     0
loop line           masks-baseline  10.2     0.152    2.7
loop line           sse4.2          3.06     0.704    0
loop line           masks-sse4.2    8.15     0.151    2.37
loop line           avx2            1.6      0        0.614
loop line           masks-avx2      4.15     0.109    1.35
loop line           avx512          1.07     0.175    0.357
loop line           masks-avx512    2.98     0.107    1.22
loop aa-line        baseline        21.4     2.42     0
loop aa-line        sse4.2          16.4     2.17     0
loop aa-line        avx2            9.96     1.76     0
loop aa-line        avx512          7.74     1.57     0
loop thick-line     baseline        37.3     0        3.77
loop thick-line     sse4.2          31.6     0        4.07
loop thick-line     avx2            5.56     0        2.65
loop thick-line     avx512          5.63     0.3      1.33
loop circle         scalar          7.08     0.814    0
loop circle         blocks          1.71     0.783    2.08
loop circle         baseline        0        0.283    1.29
loop circle         masks-baseline  5.62     0.39     2.54
loop circle         sse4.2          0.215    0.973    0.479
loop circle         masks-sse4.2    5.46     0.392    2.12
loop circle         avx2            1.78     0.905    0.262
loop circle         masks-avx2      1.15     0.346    1.24
loop circle         avx512          2.64     0.657    0.294
loop circle         masks-avx512    0.25     0.342    1.04
loop disc           scalar          38.2     0        1.05
loop disc           baseline        0        1.87     1.75
loop disc           sse4.2          7.6      0.772    1.66
loop disc           avx2            1.2      0.975    0.781
loop disc           avx512          1.85     0.59     0.549
loop ellipse        scalar          37.9     0.243    0.419
loop ellipse        blocks          0        0.847    2.37
loop ellipse        baseline        0        0        1.56
loop ellipse        masks-baseline  0        0.888    2.67
loop ellipse        sse4.2          0        0.211    1.01
loop ellipse        masks-sse4.2    0        0.826    2.33
loop ellipse        avx2            0        0.719    0.421
loop ellipse        masks-avx2      0        0.493    1.35
loop ellipse        avx512          0.515    0.717    0.303
loop ellipse        masks-avx512    0        0.425    1.19
loop filled-ellipse scalar          52.1     0.0997   0.95
loop filled-ellipse baseline        0        2.38     1.79
loop filled-ellipse sse4.2          4.05     1.53     1.4
loop filled-ellipse avx2            0        1.32     0.646
loop filled-ellipse avx512          0        0.776    0.462
loop arc            scalar          133      0        1.16
loop arc            baseline        75.1     0        3.21
loop arc            sse4.2          51.2     0        1.64
loop arc            avx2            23.9     0        0.811
loop arc            avx512          14.9     0        0.639
loop sector         baseline        123      10.9     0.162
loop sector         sse4.2          64.3     6.11     0.207
loop sector         avx2            31.3     3.87     0.0259
loop sector         avx512          15.3     2.01     0.0826
loop bezier         baseline        123      3.94     0
loop bezier         sse4.2          79.2     2.51     0
loop bezier         avx2            39.2     1.41     0
loop bezier         avx512          25.1     1.19     0
loop polygon        scalar          28.5     1.45     6.41
loop polygon        baseline        0        3.53     2.58
loop polygon        sse4.2          0        3.35     1.66
loop polygon        avx2            2.35     1.33     0.58
loop polygon        avx512          2.13     1.03     0.266
end
