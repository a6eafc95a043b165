rasterbench-profile 1
cpu AMD EPYC

miss-first   0.185    # ns for a store that misses the first-level cache
miss-second  0.243    # ns more if it misses the second level
miss-far     6.81     # ns more far beyond that, where pages miss too
follow       1        # times those, for the next cache line of a row
conflict-1   4.26     # ns more where the stride puts a column in one set
conflict-8   0.127    # ns more where it puts a column in eight sets
fork         2435     # ns to hand out tasks and wait, for each doubling of threads
hand-over    1.72     # ns for a primitive and its rows to reach another core

# call   ns for each band
# part   ns to set up a primitive, or a polygon's edge
# step   ns for a step of a path, or a row of an area
# line   ns for each cache line written, or copied to blocks
# miss   the share of a short cache miss that the loop waits for
# bin    ns to find a part's rows and hand it to a band
# scan   ns for a band to look at a primitive's rows
# cut    ns for each further band that a part lies in
# recut  ns for each step of such a part
#                                    call     part     step     line     miss     bin      scan     cut      recut
loop line           gray8  scalar    4.73     15.9     0.643    0        0        3.08     0        34.3     0
loop line           gray8  baseline  35.4     6.01     0        1.15     0.339    1.73     1.68     22.8     0
loop line           gray8  sse4.2    32.8     4.24     0.342    0.182    1.28     1.37     1.18     10.3     0
loop line           gray8  avx2      33       4.46     0.137    0.379    0.705    0.0451   0.313    6.29     0
loop line           gray8  avx512    36.9     3.19     0.0573   0.387    0.988    1.2      0.155    5.63     0.00141
loop line           gray8  blocks    0        9.09     0        0.461    5.24     1.31     0.197    9.63     0.01
loop line           rgba32 scalar    5.21     11.6     0.734    0.198    0        0        0.473    24       0
loop line           rgba32 baseline  30.5     5.26     1.14     0        0        6.66     1.22     20.4     0
loop line           rgba32 sse4.2    27.4     3.56     0.813    0        0.49     4.53     1.4      0.577    0
loop line           rgba32 avx2      29.2     3.28     0        0.793    0.629    2.77     0.253    0        0.00691
loop line           rgba32 avx512    34       1.85     0        0.678    0.863    3.99     0.109    0        0.00482
loop aa-line        gray8  scalar    7.6      20.5     3.03     0        0.1      0        0.228    39.8     0
loop aa-line        gray8  baseline  13.8     19.2     2.8      0        0        1.92     1.06     58.5     0.0768
loop aa-line        gray8  sse4.2    11       19.8     1.76     0.913    0        0        0.631    34.7     0
loop aa-line        gray8  avx2      19.2     10.1     2.16     0        0        0        0.338    4.05     0.00859
loop aa-line        gray8  avx512    32.2     9.4      1.37     0        1.86     0.418    0.133    9.42     0.0247
loop aa-line        rgba32 scalar    0        28.9     5.18     0        1.57     0        0.208    41.8     0
loop aa-line        rgba32 baseline  4.27     17.9     3.51     0        0        0        0.879    45.2     0
loop aa-line        rgba32 sse4.2    14       15.4     2.26     0.135    0.151    1.79     0.724    38       0
loop aa-line        rgba32 avx2      21.7     10.2     1.93     0        0        4.51     0.155    23.1     0
loop aa-line        rgba32 avx512    32.7     8.35     1.37     0        0.966    4.37     0.113    10.3     0.00579
loop thick-line     gray8  scalar    16.6     28.2     4.11     0        6.22     1.57     0.387    0        0.255
loop thick-line     gray8  baseline  38.2     32.3     1.79     1.13     1.23     9.07     0.635    20.1     0.0563
loop thick-line     gray8  sse4.2    46       29.7     2.06     0        3.41     14.4     0.275    46.6     0
loop thick-line     gray8  avx2      59.1     7.04     0        1.72     2.2      6.49     0.113    12.3     0.0233
loop thick-line     gray8  avx512    58.6     5.49     0        1.23     1.03     5.35     0.107    5.68     0.0229
loop thick-line     rgba32 scalar    0        37.9     5.7      0.892    3.3      0        0        46.2     0
loop thick-line     rgba32 baseline  36.2     19.1     5.01     0        1.16     10.6     0.208    81.1     0
loop thick-line     rgba32 sse4.2    21.2     13.6     5.62     0        0        5.35     0.298    65.2     0.0343
loop thick-line     rgba32 avx2      30.2     20.6     3.24     0        0        4.5      0        23.2     0.011
loop thick-line     rgba32 avx512    39.2     11.4     1.32     1.01     0        4.88     0.157    7.88     0.0413
loop circle         gray8  scalar    16       11.6     0.334    0.503    0        1.36     0        78.2     3.7
loop circle         gray8  baseline  0        7.38     0        1.73     0        1.22     1.37     15.9     0
loop circle         gray8  sse4.2    9.22     12.6     0        0.909    0.528    1.98     0.642    11.7     0.0106
loop circle         gray8  avx2      17.1     10.9     0.422    0.395    0.563    0.182    0.38     0        0.00876
loop circle         gray8  avx512    24.2     3.93     0.963    0        0.809    3.15     0.366    0        0.012
loop circle         gray8  blocks    0        0        0.464    0.267    5.36     1.1      0.189    14.7     0
loop circle         rgba32 scalar    7.23     5.08     1.82     0        0.213    0        1.16     0        2.91
loop circle         rgba32 baseline  4.19     0        0        1.13     1.8      0        0.968    53.2     0.138
loop circle         rgba32 sse4.2    0        0        0.453    1        0.324    4.84     1.08     0        0.0712
loop circle         rgba32 avx2      9.45     3.13     1.93     0        0.162    1.97     0.435    0        0
loop circle         rgba32 avx512    12.4     4.1      1.55     0        0.344    5.04     0.322    0        0
loop disc           gray8  scalar    16.2     25.3     1.34     0.447    0.906    0        0        45.1     1.09
loop disc           gray8  baseline  19.3     0        1.42     1.15     1.62     0        0        74.6     0
loop disc           gray8  sse4.2    22.4     0        1.11     0.985    1.77     0        0        57.8     0.0177
loop disc           gray8  avx2      24.9     0        0.86     0.45     1.3      0        0        25.6     0.045
loop disc           gray8  avx512    31       2.01     0.395    0.416    0.698    2.47     0        18.2     0
loop disc           rgba32 scalar    0        31.7     0        1.61     0        0        0.398    0        1.48
loop disc           rgba32 baseline  16.7     81.6     2.16     1.34     0.382    0        0.887    41.5     0.0238
loop disc           rgba32 sse4.2    2.89     36.5     2.72     1.39     0        2.14     0.831    0        0.0583
loop disc           rgba32 avx2      28       32.9     2.34     0.611    0.403    0        0        6.13     0.046
loop disc           rgba32 avx512    20.8     0        1.18     0.456    0.623    1.51     0        23.4     0
loop ellipse        gray8  scalar    16.9     33.3     0        0.814    0        8.22     0        27.8     2.61
loop ellipse        gray8  baseline  2.83     0        0        2.03     0        0        0.684    16.7     0
loop ellipse        gray8  sse4.2    10.4     6.76     0        1.1      0.608    0        0.334    20.3     0
loop ellipse        gray8  avx2      24       7.19     0        0.587    0.827    0.562    0.438    9.85     0
loop ellipse        gray8  avx512    25.3     7.86     0        0.509    0.779    1.09     0.252    5.71     0
loop ellipse        gray8  blocks    0        1.71     0.592    1.8      3.6      0        0.0869   18.2     0
loop ellipse        rgba32 scalar    0        32.1     1.93     0.147    0        0        0.174    67.2     1.55
loop ellipse        rgba32 baseline  0        0        0        1.65     1.06     0        1.06     44.8     0
loop ellipse        rgba32 sse4.2    0        0        0.605    1.14     0        13.1     0.433    10.5     0
loop ellipse        rgba32 avx2      15.2     5.75     0.0257   0.795    0.483    9.29     0.476    1.93     0.00619
loop ellipse        rgba32 avx512    16.8     4.99     0.723    0.437    0.316    6.21     0.401    0        0
loop filled-ellipse gray8  scalar    7.24     0        4.4      0.514    0.182    0        0        38.5     2.57
loop filled-ellipse gray8  baseline  16.7     0        1.04     1.68     2.34     0        0        131      0
loop filled-ellipse gray8  sse4.2    19.8     0        1.41     1.01     2.19     0        0        68.7     0.0776
loop filled-ellipse gray8  avx2      22.4     0        0.836    0.558    1.44     0        0        29.4     0.0765
loop filled-ellipse gray8  avx512    26.2     0        0.567    0.502    0.715    0        0        23.2     0
loop filled-ellipse rgba32 scalar    11.2     34.3     0        1.68     0.17     0        0.293    0        2.51
loop filled-ellipse rgba32 baseline  69.4     57.3     7.6      1.18     0.804    0        1.24     0        0.21
loop filled-ellipse rgba32 sse4.2    45.7     42.3     3.75     1.4      0.165    0        1.52     0        0.0629
loop filled-ellipse rgba32 avx2      58       21.4     3.27     0.644    0.251    0        0        15.2     0.0552
loop filled-ellipse rgba32 avx512    36       0        1.14     0.437    0.677    0        0.016    35.1     0
loop arc            gray8  scalar    0        102      1.5      3.12e-06 0.285    7.55     0        164      6.15
loop arc            gray8  baseline  152      59.3     2.67     4.87e-06 2.09     1.32     1.32     33       0.138
loop arc            gray8  sse4.2    105      42.5     1.67     1.15e-05 0.393    0.935    0.89     20.8     0.0539
loop arc            gray8  avx2      137      21.3     0.747    0        0.651    1.23     0.493    0        0.0874
loop arc            gray8  avx512    165      11.3     0.567    0        0.714    1.89     0.416    0        0.0455
loop arc            rgba32 scalar    7.7      104      1.47     0        0.781    14.5     0        283      2.2
loop arc            rgba32 baseline  120      78       3.44     9.74e-06 0.46     13.3     0        73.2     0
loop arc            rgba32 sse4.2    78.4     72.9     1.87     2.23e-05 0.0232   0        0.246    47.5     0
loop arc            rgba32 avx2      119      31.8     1.09     0        0.133    3.32     0.123    19.9     0
loop arc            rgba32 avx512    168      16.3     0.723    0        0.46     8.2      0.426    9.87     0
loop sector         gray8  scalar    56.6     111      12.4     0        0        0        0        84.8     0
loop sector         gray8  baseline  128      59.7     12.6     0        0.167    0        1.02     49.5     0
loop sector         gray8  sse4.2    99.5     8.73     8.62     0        0        0        0.352    36.7     0
loop sector         gray8  avx2      113      7.08     4.73     0.00987  0.681    0        0        25.6     0
loop sector         gray8  avx512    155      0.978    2.68     0.0118   0.491    0.964    0.378    4.86     0.0393
loop sector         rgba32 scalar    80.7     0        27.1     0.789    0.0806   20.6     0        95.5     0
loop sector         rgba32 baseline  122      78.9     19.1     0.318    0.48     0        0.923    0        0.296
loop sector         rgba32 sse4.2    98.8     73.1     9.05     0.736    0.103    0        0.577    53.3     0
loop sector         rgba32 avx2      82       0.236    9.84     0.174    0.161    0        0.0356   7.82     0.0717
loop sector         rgba32 avx512    130      0        5.73     0.09     0.497    0        0        20.3     0
loop bezier         gray8  scalar    2.7      158      4.63     0        0        0        0        328      0.681
loop bezier         gray8  baseline  0        110      0        4.98     0        7.35     0        340      0
loop bezier         gray8  sse4.2    0        71.5     0        2.97     0        0.563    0        235      0
loop bezier         gray8  avx2      26.3     34.6     1.52     0        0        3.55     0        129      0
loop bezier         gray8  avx512    38       21.8     1.14     0        0        4.43     0        77.2     0
loop bezier         rgba32 scalar    0        202      0        7.39     0        0        0        388      0
loop bezier         rgba32 baseline  0        156      4.52     0        0        0        0.152    317      0
loop bezier         rgba32 sse4.2    0        106      0        2.86     0        0        0        243      0
loop bezier         rgba32 avx2      0.482    65.1     0        1.98     0        0        0        150      0.0377
loop bezier         rgba32 avx512    17.9     46.8     1.3      0        0        0.821    0        93.7     0
loop polygon        gray8  scalar    27.7     23.2     5.37     0        11.6     0        0.787    0        0.293
loop polygon        gray8  baseline  0        1.55     5.69     0        6.24     0        1.1      9.01     0.0336
loop polygon        gray8  sse4.2    22       0        5.05     0        0        3.55     0        7.79     0
loop polygon        gray8  avx2      10.4     4.9      1.9      0        0.402    0        0.604    0        0.0689
loop polygon        gray8  avx512    22.2     2.96     1.36     0        0        0.635    0.275    2.73     0.0494
loop polygon        rgba32 scalar    3.44     35.1     0        7.2      5.33     0        0.481    13.9     0.182
loop polygon        rgba32 baseline  0        0.491    6.79     0        3.49     0        1.08     26.6     0.0958
loop polygon        rgba32 sse4.2    0        1.37     8.46     0        0        1.92     0.53     0        0.142
loop polygon        rgba32 avx2      1.56     2.54     3.24     0        0.585    5.94     0        7.51     0.102
loop polygon        rgba32 avx512    10.8     4.44     1.8      0        0.196    2.15     0.0123   9.45     0.0867
end
