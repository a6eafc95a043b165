rasterbench-profile 2
cpu AMD EPYC

miss-first   0.122    # ns for a store that misses the first-level cache
miss-second  0.389    # ns more if it misses the second level
miss-far     5.38     # ns more far beyond that, where pages miss too
conflict-1   4.88     # ns more where the stride puts a column in one set
conflict-8   0.0838   # ns more where it puts a column in eight sets
bin          1.88     # ns to find a part's rows and hand it to a band
scan         2.97     # ns for a band to look at the rows of a vector of primitives
fork         1012     # ns to hand out tasks and wait, for each doubling of threads
hand-over    4.58     # ns for a primitive and its rows to reach another core

# part   ns to set up a primitive, or a polygon's edge
# step   ns for a step of a path, or a row of an area
# line   ns for each cache line written, copied to blocks or painted
#                                   part     step     line
loop line           scalar          12.6     0        0.677
loop line           blocks          9.07     0.148    1.88
loop line           baseline        4.58     0.935    0
loop line           masks-baseline  12.1     0.156    3.09
loop line           sse4.2          4.51     0.256    0.499
loop line           masks-sse4.2    9.24     0.159    2.71
loop line           avx2            2.43     0        0.537
loop line           masks-avx2      4.86     0.103    1.37
loop line           avx512          1.36     0        0.532
loop line           masks-avx512    3.89     0.0963   1.39
loop aa-line        baseline        26.7     2.55     0
loop aa-line        sse4.2          23.4     2.31     0
loop aa-line        avx2            16.4     1.81     0
loop aa-line        avx512          12.8     1.5      0
loop thick-line     baseline        48.7     2.44     0
loop thick-line     sse4.2          45.6     0        3.37
loop thick-line     avx2            17.7     0        2.11
loop thick-line     avx512          11.7     0        1.31
loop circle         scalar          8.43     0.393    0
loop circle         blocks          0        0.694    2.34
loop circle         baseline        0        0.249    1.2
loop circle         masks-baseline  6.72     0.37     3.06
loop circle         sse4.2          0        1.33     0.0596
loop circle         masks-sse4.2    6.58     0.36     2.77
loop circle         avx2            8.22     0        0.455
loop circle         masks-avx2      2.26     0.331    1.41
loop circle         avx512          6.94     0.187    0.272
loop circle         masks-avx512    0.656    0.34     1.09
loop disc           scalar          38.3     0.0796   0.592
loop disc           baseline        0        2.55     1.15
loop disc           sse4.2          14.5     1.11     1.04
loop disc           avx2            2.05     1.21     0.322
loop disc           avx512          3.32     0.576    0.216
loop ellipse        scalar          39.9     0.333    0.123
loop ellipse        blocks          0        0.863    2.76
loop ellipse        baseline        0        0        1.51
loop ellipse        masks-baseline  0        1.01     3.38
loop ellipse        sse4.2          0        0.781    0.562
loop ellipse        masks-sse4.2    0        0.96     3
loop ellipse        avx2            0        0.977    0.104
loop ellipse        masks-avx2      0        0.554    1.46
loop ellipse        avx512          1.12     0.925    0
loop ellipse        masks-avx512    0        0.485    1.35
loop filled-ellipse scalar          48.1     0.935    0.623
loop filled-ellipse baseline        0        2.52     1.59
loop filled-ellipse sse4.2          0        1.99     1.24
loop filled-ellipse avx2            0        1.36     0.438
loop filled-ellipse avx512          0        0.676    0.293
loop arc            scalar          134      0        0.923
loop arc            baseline        92.2     0        3.22
loop arc            sse4.2          64.5     0        1.41
loop arc            avx2            31.9     0        0.506
loop arc            avx512          20.1     0        0.355
loop sector         baseline        132      10.7     0.351
loop sector         sse4.2          74       6.07     0.333
loop sector         avx2            45       3.36     0
loop sector         avx512          21.4     1.66     0
loop bezier         baseline        150      4.03     0
loop bezier         sse4.2          98.4     2.33     0
loop bezier         avx2            53.5     0        1.39
loop bezier         avx512          28.5     0.876    0
loop polygon        scalar          34       1.96     6.66
loop polygon        baseline        0.443    4.5      2.34
loop polygon        sse4.2          0.756    3.57     1.88
loop polygon        avx2            3.58     1.43     0.423
loop polygon        avx512          2.82     1.11     0
end
