rasterbench-profile 1
cpu AMD EPYC

miss-first   0.156    # ns for a store that misses the first-level cache
miss-second  0.24     # ns more if it misses the second level
miss-far     6.08     # ns more far beyond that, where pages miss too
follow       1        # times those, for the next cache line of a row
conflict-1   3.38     # ns more where the stride puts a column in one set
conflict-8   0.113    # ns more where it puts a column in eight sets
fork         2315     # ns to hand out tasks and wait, for each doubling of threads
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
loop line           gray8  scalar    11.3     12.2     0.483    0.193    0        2.07     0.0611   45.1     0
loop line           gray8  baseline  37.9     3.51     0        1.28     0.29     4.35     1.61     16.4     0
loop line           gray8  sse4.2    32       3.23     0        0.783    1.15     1.97     1.21     13.8     0
loop line           gray8  avx2      37.5     0.777    0        0.571    1.04     3.29     0.331    5.8      0.000766
loop line           gray8  avx512    40.2     1.26     0        0.494    1.17     3.11     0.0936   6.62     0
loop line           gray8  blocks    0        7.39     0.0906   2.95     2.02     2.7      0.0704   10.3     0.00385
loop line           rgba32 scalar    12.7     11.6     0.755    0        0.308    2.57     0.127    42.5     0
loop line           rgba32 baseline  30.8     3.76     1.27     0        0        8.27     1.19     12.9     0
loop line           rgba32 sse4.2    28.2     2.8      0.784    0        0.567    3.52     1.18     9.88     0
loop line           rgba32 avx2      33.1     1.64     0.562    0        0.76     2.02     0.407    6.85     0
loop line           rgba32 avx512    36       2.41     0.464    0        0.949    0.951    0.252    6.37     0
loop aa-line        gray8  scalar    2.54     20.4     3        0        0.148    0        0.14     47.3     0
loop aa-line        gray8  baseline  14.2     16.7     2.78     0        0        7.34     0.754    107      0
loop aa-line        gray8  sse4.2    12.6     16.7     2.5      0        0        0.0413   0.75     37.1     0.0141
loop aa-line        gray8  avx2      18.6     11       1.99     0        0.576    0.445    0.264    13.1     0
loop aa-line        gray8  avx512    29.6     10.2     1.4      0        1.89     0        0.079    11.3     0.00156
loop aa-line        rgba32 scalar    0        27.8     5.68     0        0.322    0        0.19     32.3     0
loop aa-line        rgba32 baseline  14.4     16.2     2.87     0        0        6.73     0.754    101      0
loop aa-line        rgba32 sse4.2    17.4     10.9     0.0342   2.79     0        8.13     0.658    37.1     0
loop aa-line        rgba32 avx2      24.1     6.83     1.93     0        0        6.01     0.4      18.3     0
loop aa-line        rgba32 avx512    28.6     6.11     1.75     0        0        4.67     0.194    9.33     0
loop thick-line     gray8  scalar    12.5     36.8     3.31     0        1.94     2.69     0        38.5     0.00149
loop thick-line     gray8  baseline  39.9     37.7     0        2.73     0        5.31     0.803    38.6     0
loop thick-line     gray8  sse4.2    31.7     36       2.25     0        0        6.62     0.419    34.2     0
loop thick-line     gray8  avx2      56.9     10.2     1.27     0        1.36     2.47     0.0703   13.1     0
loop thick-line     gray8  avx512    57.1     8.34     0.854    0        0.925    1.02     0.0838   9.64     0.00142
loop thick-line     rgba32 scalar    2.49     35.8     4.44     1.54     0        1.23     0        79.7     0
loop thick-line     rgba32 baseline  34.9     23.4     4.1      0        0        5.67     0.354    60.5     0
loop thick-line     rgba32 sse4.2    32.1     11.9     1.85     3.08     0.146    10.8     0.261    33       0.0589
loop thick-line     rgba32 avx2      56.2     4.54     2.28     0        1.51     5.87     0.461    3.74     0.0467
loop thick-line     rgba32 avx512    50.5     7.74     1.44     0        1.19     1.56     0.159    5.39     0.0394
loop circle         gray8  scalar    8.98     3.32     1.27     0        0        1.14     0        29       3.06
loop circle         gray8  baseline  2.33     3.11     0        1.4      0.301    0        0.858    21.1     0
loop circle         gray8  sse4.2    13.4     6.44     0        0.627    1.27     4.62     0.407    24.4     0
loop circle         gray8  avx2      15.8     4.48     0.689    0.17     0.755    0.525    0.132    9.58     0
loop circle         gray8  avx512    18.1     2.18     0.961    0        0.795    1.63     0.139    5.43     0.00129
loop circle         gray8  blocks    0        0        0.745    3.49     0        0.125    0.0301   11.6     0
loop circle         rgba32 scalar    0.964    0        1.1      0.311    0        7.68     0.33     0        3.19
loop circle         rgba32 baseline  0        0        0        1.3      0.784    0        0.407    48.7     0.00387
loop circle         rgba32 sse4.2    4.26     0.0541   0.681    0.588    0.62     0        0.652    21.9     0
loop circle         rgba32 avx2      7.17     1.34     1.66     0        0.317    0.0183   0.552    0        0.0144
loop circle         rgba32 avx512    11.9     1.3      1.34     0.0372   0.473    4.73     0.161    5.03     0
loop disc           gray8  scalar    11.8     17.3     1.63     0.294    1.12     6.67     0        30.7     1.06
loop disc           gray8  baseline  17.6     0        1.85     0.961    1.84     0        0        72       0.0373
loop disc           gray8  sse4.2    17.4     0        1.55     0.863    0.971    0        0        53.3     0.0109
loop disc           gray8  avx2      24.2     0        1.02     0.385    1.07     0        0        26.3     0.0441
loop disc           gray8  avx512    29.1     1.98     0.449    0.42     0.611    1.25     0.0786   11.4     0.0103
loop disc           rgba32 scalar    0        18.4     0        1.46     0        4.16     0        31.1     1.16
loop disc           rgba32 baseline  59       65.3     1.94     1.19     0.549    0        0        92.7     0.263
loop disc           rgba32 sse4.2    31.5     51       0.208    1.25     0.399    1.81     0.819    22.8     0.294
loop disc           rgba32 avx2      51.4     26.5     1.45     0.486    0.729    0        0        23.4     0.23
loop disc           rgba32 avx512    30.9     0        0.96     0.345    0.858    0.535    0.026    21.7     0.0767
loop ellipse        gray8  scalar    4.63     26.5     1.49     0        0.00554  0.605    0.726    1.18     3.4
loop ellipse        gray8  baseline  4.84     0        0        1.56     0.783    0        0.512    36.8     0
loop ellipse        gray8  sse4.2    12.9     3.34     0        0.921    1.22     0.952    0.469    25       0
loop ellipse        gray8  avx2      20.6     5.6      0.134    0.453    1.09     3.54     0.00978  17.7     0
loop ellipse        gray8  avx512    19.7     7.39     0        0.496    0.824    1.35     0.128    7.58     0
loop ellipse        gray8  blocks    0        0        0.858    3.7      0        0        0        15.8     0
loop ellipse        rgba32 scalar    2.37     24.8     0        0.934    0.00343  5.97     0.342    37.2     3.07
loop ellipse        rgba32 baseline  0        0        0        1.2      1.14     0        0        90.1     0
loop ellipse        rgba32 sse4.2    6.61     0        0        0.951    0.947    0        0.175    43.8     0
loop ellipse        rgba32 avx2      15.2     0        0.534    0.458    0.812    0        0.156    18.1     0
loop ellipse        rgba32 avx512    15.3     0.0685   1.37     0        0.72     2.43     0.113    8.37     0
loop filled-ellipse gray8  scalar    6.52     16.4     2.69     0.592    0.305    1.19     0.511    0        2.48
loop filled-ellipse gray8  baseline  13.9     0        1.39     1.61     1.6      0        0        101      0
loop filled-ellipse gray8  sse4.2    21       0        1.38     1.01     1.87     0        0        61.2     0.0128
loop filled-ellipse gray8  avx2      23.5     0        0.916    0.513    1.3      0        0        28.2     0.0484
loop filled-ellipse gray8  avx512    29.3     0        0.537    0.443    0.767    1.53     0        16.7     0.00687
loop filled-ellipse rgba32 scalar    2.44     34.6     0        1.22     0.723    5.62     0        0        3.56
loop filled-ellipse rgba32 baseline  42.1     55.3     6.69     1.37     0.157    6.43     1.24     1.73     0.324
loop filled-ellipse rgba32 sse4.2    27.3     40.4     3.23     1.33     0.315    2.66     0.945    0        0.248
loop filled-ellipse rgba32 avx2      52.4     21.8     2.46     0.559    0.607    0        0.556    0        0.255
loop filled-ellipse rgba32 avx512    26.4     0        0.853    0.401    0.937    1.63     0        22.8     0.00899
loop arc            gray8  scalar    0        101      1.34     0        0        14.4     0.544    54.6     9.24
loop arc            gray8  baseline  146      57.9     2.5      0        2.24     3.42     0.936    44.3     0.054
loop arc            gray8  sse4.2    102      46.8     1.45     0        0        1.34     0.413    42       0.00261
loop arc            gray8  avx2      135      22.9     0.62     0        0.61     1.08     0.0438   20.5     0
loop arc            gray8  avx512    167      12.1     0.417    0        0.908    4.62     0.0469   14.5     0.000769
loop arc            rgba32 scalar    4.41     89.9     1.43     0        0.573    0        0        563      1.83
loop arc            rgba32 baseline  115      67.4     3.34     0        0        2.78     0.429    74.7     0
loop arc            rgba32 sse4.2    93.4     51       1.67     0        0.439    7.28     0.439    36.5     0.0364
loop arc            rgba32 avx2      118      22.9     1.11     5.03e-06 0.0662   4.11     0.184    22.5     0
loop arc            rgba32 avx512    153      14.2     0.812    0        0.337    1.75     0.212    11.5     0.00235
loop sector         gray8  scalar    0        93.8     12.1     0        0        14.2     0.025    79.8     0
loop sector         gray8  baseline  119      55       12.5     0        0        7.86     0.781    53.5     0
loop sector         gray8  sse4.2    88.3     12.5     7.74     0        0.199    5.39     0.411    53.6     0
loop sector         gray8  avx2      108      12.8     4.74     0        0.0048   0        0        23.6     0.005
loop sector         gray8  avx512    157      6.3      2.35     0.0082   0.536    2.34     0.0344   10.6     0.0298
loop sector         rgba32 scalar    0        0        25.2     0.477    0.706    0        0        168      0
loop sector         rgba32 baseline  126      66.4     15.2     0.457    0.334    6.71     0.891    49.3     0.191
loop sector         rgba32 sse4.2    83.2     4.08     13.1     0.263    0.551    0        0.958    12.4     0.304
loop sector         rgba32 avx2      103      0        8.68     0.0649   0.4      0        0.408    30.1     0.0638
loop sector         rgba32 avx512    154      0        4.44     0.0892   0.587    0        0        42.9     0
loop bezier         gray8  scalar    0        134      0        5.28     0        0        0        453      0.514
loop bezier         gray8  baseline  0        100      0        4.48     0        9.5      0        303      0
loop bezier         gray8  sse4.2    0        62.8     1.59     0.889    0        7.38     0        202      0.0493
loop bezier         gray8  avx2      24.1     31.3     1.45     0        0        7.77     0        98.1     0.0757
loop bezier         gray8  avx512    34.9     18.8     1.07     0        0        4.34     0        60       0.0409
loop bezier         rgba32 scalar    0        159      0        5.29     0        0        0        337      1.08
loop bezier         rgba32 baseline  0        113      3.97     0        0        3.47     0        329      0.0838
loop bezier         rgba32 sse4.2    0        67.1     0        3.07     0        4.44     0.22     192      0
loop bezier         rgba32 avx2      18.5     33       0.438    1.38     0        10.2     0        148      0.0497
loop bezier         rgba32 avx512    29.5     19.7     1.29     0        0        6.79     0        85.7     0
loop polygon        gray8  scalar    37.3     23.6     4.55     0        2.13     1.33     0.00872  13.9     0.102
loop polygon        gray8  baseline  11.9     0        3.67     1.99     0        0.148    0.668    12.1     0.0123
loop polygon        gray8  sse4.2    18.4     0        3.68     0.72     0        2.23     0.305    10.4     0
loop polygon        gray8  avx2      26.8     1.37     1.69     0        0        2.53     0.269    5.68     0.0268
loop polygon        gray8  avx512    30.5     1.58     1.19     0        0        2.03     0.197    6.48     0.0131
loop polygon        rgba32 scalar    7.98     14.4     6.34     3.88     0        3.84     0        12.3     0.084
loop polygon        rgba32 baseline  0.38     0        5.68     0.109    3.23     3.84     0.602    11.5     0.0229
loop polygon        rgba32 sse4.2    9.19     0        4.7      0.252    2.15     4.2      0.781    5.8      0.0459
loop polygon        rgba32 avx2      18.3     1.17     2.56     0        0.765    3.71     0.0912   8.72     0.0133
loop polygon        rgba32 avx512    25.9     1.79     1.54     0        0.404    2.28     0.284    6.9      0.031
end
