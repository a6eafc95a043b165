rasterbench-profile 1
cpu AMD EPYC

miss-first   0.215    # ns for a store that misses the first-level cache
miss-second  0.238    # ns more if it misses the second level
miss-far     7.07     # ns more far beyond that, where pages miss too
follow       1        # times those, for the next cache line of a row
conflict-1   4.32     # ns more where the stride puts a column in one set
conflict-8   0.133    # ns more where it puts a column in eight sets
fork         2584     # ns to hand out tasks and wait, for each doubling of threads
hand-over    1.58     # ns for a primitive and its rows to reach another core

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
loop line           gray8  scalar    13.7     11.8     0.837    0        0        3.05     0.138    69.9     0
loop line           gray8  baseline  34.1     0.828    1.61     0        0        0        2.54     18.8     0
loop line           gray8  sse4.2    29.8     2.44     0.962    0        0.0688   3.63     1.1      18.1     0
loop line           gray8  avx2      35.9     0.948    0.032    0.795    0.487    2.96     0.316    9.68     0
loop line           gray8  avx512    37.6     0.306    0.178    0.547    0.607    2.46     0.389    1.81     0
loop line           gray8  blocks    0        8.81     0.242    3.42     0.563    1.54     0.169    12.2     0
loop line           rgba32 scalar    14.6     11.8     1.06     0        0        0        0.846    33.8     0
loop line           rgba32 baseline  45.8     7.19     1.53     0        0        0        1.52     39.1     0
loop line           rgba32 sse4.2    44.1     6.22     0.0604   1.01     0.906    0        1.3      13.6     0.00781
loop line           rgba32 avx2      46.7     1.5      0.784    0        0.302    4.11     0.835    0        0.0146
loop line           rgba32 avx512    52.3     1.86     0.597    0        0.617    6.96     0.403    2.84     0
loop aa-line        gray8  scalar    0.483    25.3     3.69     0        3.01     0        0.367    66       0
loop aa-line        gray8  baseline  3.99     25.5     3.62     0        0        7.84     1.49     107      0
loop aa-line        gray8  sse4.2    2.9      22.4     2.1      1.8      0        0        1.01     36.8     0
loop aa-line        gray8  avx2      15.7     16.8     2.45     0        1.25     0        0.233    29.4     0
loop aa-line        gray8  avx512    34.6     14       0.949    1.36     1.8      2.46     0.139    14.9     0
loop aa-line        rgba32 scalar    0        40       9.19     0        0        0        0.142    29.1     0
loop aa-line        rgba32 baseline  8.23     31.4     0        5.02     0        0        1.42     75.7     0.00332
loop aa-line        rgba32 sse4.2    16.9     21       2.34     1.13     0        0.518    1        37.1     0
loop aa-line        rgba32 avx2      26.3     16.1     1.85     0.765    0        0.703    0.511    22.2     0
loop aa-line        rgba32 avx512    33.3     11       2.23     0        0        5.75     0.134    16.3     0
loop thick-line     gray8  scalar    21.2     45.9     5.3      0        3.59     1.63     0.0545   59.7     0.00838
loop thick-line     gray8  baseline  50.5     38.1     3.27     0        0.297    3.78     1.68     39       0
loop thick-line     gray8  sse4.2    32.8     39       3.71     0        0        2.58     0.722    34.4     0
loop thick-line     gray8  avx2      58.9     16.1     1.89     0        0.895    1.3      0.232    15.6     0.00358
loop thick-line     gray8  avx512    68.4     11.6     1.31     0        0.193    1.94     0.183    11.2     0
loop thick-line     rgba32 scalar    0        49.7     7.95     0        0        0        0        67.3     0
loop thick-line     rgba32 baseline  31.6     33.6     0        6.17     0        0        0.965    44       0
loop thick-line     rgba32 sse4.2    26.6     23       5.44     0        0.738    0        0.611    44.3     0
loop thick-line     rgba32 avx2      34.4     26       3.43     0        0        0        0.131    27.1     0
loop thick-line     rgba32 avx512    59.2     16.1     0.665    1.58     0.582    0.932    0.307    11       0.033
loop circle         gray8  scalar    19.3     5.67     1.36     0        0.257    4.13     0        19.2     7.77
loop circle         gray8  baseline  0        0        0        2.13     0.796    0        2.75     11.1     0
loop circle         gray8  sse4.2    15.8     4.86     0        1.08     1.29     1.59     1.45     12.8     0
loop circle         gray8  avx2      23.9     9.64     0        0.641    1.03     2.48     0.304    5.33     0
loop circle         gray8  avx512    28.4     6.51     0        0.589    0.824    3.88     0.343    0        0.00281
loop circle         gray8  blocks    0        0        0.937    4.3      0        0        0.147    9.4      0
loop circle         rgba32 scalar    18.2     2.2      1.94     0        0        0        1.38     0        2.61
loop circle         rgba32 baseline  1.99     0        0        1.41     0.598    0        2.18     45       0
loop circle         rgba32 sse4.2    18.1     3.13     0        0.751    0.925    0.526    1.66     27.6     0
loop circle         rgba32 avx2      20.6     10.1     0.162    0.485    0.596    2.17     0.425    11.6     0
loop circle         rgba32 avx512    17.8     10.5     0.333    0.473    0.303    0.941    0.279    5.67     0
loop disc           gray8  scalar    43.9     0        3.16     0.573    0.717    14.6     0        111      1.2
loop disc           gray8  baseline  38.4     0        0.91     1.85     1.27     0        0.0618   130      0
loop disc           gray8  sse4.2    36       0        0.688    1.72     1.45     0        0        97.6     0.00522
loop disc           gray8  avx2      27.3     0        0.954    0.842    0.496    0        0        31.9     0.0475
loop disc           gray8  avx512    32       0.331    0.49     0.732    0.164    1.35     0.157    13.2     0
loop disc           rgba32 scalar    8.55     48.4     0        1.81     0.385    0        0        22.8     2.17
loop disc           rgba32 baseline  22.6     67.4     4.05     1.67     0.135    0        1.93     0.368    0.446
loop disc           rgba32 sse4.2    14.8     75.3     0.182    1.8      0.258    0        0.469    70.5     0.272
loop disc           rgba32 avx2      35.6     41.2     2.64     0.647    0.453    0        0        15.4     0.234
loop disc           rgba32 avx512    54.1     0        1.19     0.507    0.66     0        0        29.6     0.0298
loop ellipse        gray8  scalar    19.8     31.8     1.56     0.0888   0.226    1.96     1.19     0        4.62
loop ellipse        gray8  baseline  0        0        0        2.7      0        0        0.669    54.7     0
loop ellipse        gray8  sse4.2    11.3     0        0.441    1.43     0.361    2.77     0.572    27.3     0
loop ellipse        gray8  avx2      23.7     0        1.23     0.383    0.497    2.15     0.0419   19.7     0
loop ellipse        gray8  avx512    30.3     4.82     0        0.783    0.636    2.3      0.353    6.35     0
loop ellipse        gray8  blocks    0        0        1.01     4.59     0        0        0        28.5     0.00951
loop ellipse        rgba32 scalar    8.73     36.1     1.77     0        0.688    0        0        58.2     3.87
loop ellipse        rgba32 baseline  10.1     0        0        1.2      2.83     0        0.279    112      0
loop ellipse        rgba32 sse4.2    4.06     0        0        1.39     1.01     0        0.701    28.8     0
loop ellipse        rgba32 avx2      11.2     0        2.47     0        0        2.37     0.349    12.6     0
loop ellipse        rgba32 avx512    16.3     0.639    2.13     0        0.154    1.4      0.215    5.94     0
loop filled-ellipse gray8  scalar    12.5     7.13     5.78     0.47     0.929    0        0.762    0        3.14
loop filled-ellipse gray8  baseline  18.2     0        1.72     2.25     1.65     0        0        140      0
loop filled-ellipse gray8  sse4.2    10.7     0        2        1.9      0.936    0        0        62.9     0.115
loop filled-ellipse gray8  avx2      22.3     0        0.916    0.996    0.68     0        0        35.6     0.0643
loop filled-ellipse gray8  avx512    31.9     0        0.591    0.775    0.31     0.272    0.0392   17       0
loop filled-ellipse rgba32 scalar    0        11.4     3.26     1.88     0.15     0        0        0.852    3.72
loop filled-ellipse rgba32 baseline  46.1     99.5     7.13     1.54     0.479    4.32     0        117      0.224
loop filled-ellipse rgba32 sse4.2    171      45.5     6.05     1.55     0        0        1.12     20.5     0.309
loop filled-ellipse rgba32 avx2      41.1     41.7     3.35     0.824    0.291    0        0.764    0        0.31
loop filled-ellipse rgba32 avx512    38.8     0        1.19     0.482    0.925    3.79     0        39.8     0.0645
loop arc            gray8  scalar    0        121      1.95     7.8e-05  0        40.6     0.204    314      1.82
loop arc            gray8  baseline  184      78.4     2.75     5.88e-05 2.73     9.31     1.13     72.5     0
loop arc            gray8  sse4.2    161      52.7     1.03     8.64e-06 2.79     13.2     0.844    55       0
loop arc            gray8  avx2      186      25       0.355    1.68e-05 2.32     14       0.139    30.7     0
loop arc            gray8  avx512    211      17.9     0.36     7.94e-06 1.33     7.12     0.0987   17.7     0
loop arc            rgba32 scalar    0        139      1.41     0        0.258    3.14     0        207      11.3
loop arc            rgba32 baseline  169      96.7     2.65     0        1.85     0        0.859    116      0
loop arc            rgba32 sse4.2    121      80       1.4      0        0.853    0        0        93.5     0
loop arc            rgba32 avx2      128      43       1.19     3.95e-06 0        0.368    0.331    29.3     0.0464
loop arc            rgba32 avx512    192      22       1.08     0        0.0464   4.6      0.451    13.2     0.00668
loop sector         gray8  scalar    0        168      16.9     0        0        0        0        64.5     0
loop sector         gray8  baseline  152      94.2     12.7     0        0.91     0        0.169    119      0
loop sector         gray8  sse4.2    97.1     31.7     9.88     0        0.379    0.435    0        92.2     0
loop sector         gray8  avx2      134      3.75     6.38     0        0        0        0        29.7     0.0289
loop sector         gray8  avx512    186      8.52     3.04     0        0.58     1.19     0.00675  16.2     0.0895
loop sector         rgba32 scalar    0        0        39.7     0.142    0.353    0        0        114      0
loop sector         rgba32 baseline  111      75       21.7     0.633    0        0        1.6      17.4     0.213
loop sector         rgba32 sse4.2    65.6     69.6     13.2     0.709    0.312    0        0        75.7     0.143
loop sector         rgba32 avx2      72.8     43.7     10.9     0.142    0.24     0        0        10.6     0.215
loop sector         rgba32 avx512    142      15.9     7.03     0.0582   0.424    0        0.4      23       0.12
loop bezier         gray8  scalar    0        215      5.86     0        0        0        0        450      1.9
loop bezier         gray8  baseline  0        142      4.84     0        0        0        0.285    399      0
loop bezier         gray8  sse4.2    0        88.9     0        3.62     0        2.68     0.0756   238      0
loop bezier         gray8  avx2      25.5     43.6     0        2.15     0        2.24     0        141      0.0555
loop bezier         gray8  avx512    39.3     26.6     1.48     0        0        5.72     0        66.6     0
loop bezier         rgba32 scalar    0        213      6.49     0        5.24     0        0        465      0.0171
loop bezier         rgba32 baseline  0        165      4.05     0        3.89     0        0.286    311      0
loop bezier         rgba32 sse4.2    0        106      3.31     0        0.804    0        0        221      0
loop bezier         rgba32 avx2      0        69.4     0        2.35     0        0        0        163      0
loop bezier         rgba32 avx512    20.7     49.9     1.6      0        0        0        0        91.6     0.0396
loop polygon        gray8  scalar    82.1     25.8     7.46     0        1.19     0        0.445    7.77     0.107
loop polygon        gray8  baseline  0        0.376    7.64     0        0        0        0.953    7.99     0.086
loop polygon        gray8  sse4.2    25       0.507    5.46     0        4.55     3.02     0.843    12.4     0.0657
loop polygon        gray8  avx2      30.5     2.55     2.39     0        0        2.39     0.286    6.49     0.0486
loop polygon        gray8  avx512    33.2     3.13     1.52     0        0        2.31     0.158    7.11     0.0501
loop polygon        rgba32 scalar    40.1     29.4     5.33     4.05     4.66     0        0        22.1     0.159
loop polygon        rgba32 baseline  0        16.6     0        4.9      3.83     0        0.884    17.7     0
loop polygon        rgba32 sse4.2    5        4.11     4.12     2.03     2.47     2.12     0.907    12.4     0
loop polygon        rgba32 avx2      20       1.63     3.06     0.384    0.501    3.46     0.138    13.1     0
loop polygon        rgba32 avx512    24.5     1.38     2.2      0        0        3.09     0.344    11.5     0.00358
end
