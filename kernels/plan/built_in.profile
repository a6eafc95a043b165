rasterbench-profile 1
cpu AMD EPYC

miss-first   0.175    # ns for a store that misses the first-level cache
miss-second  0.214    # ns more if it misses the second level
miss-far     6.36     # ns more far beyond that, where pages miss too
follow       1        # times those, for the next cache line of a row
conflict-1   4.09     # ns more where the stride puts a column in one set
conflict-8   0.133    # ns more where it puts a column in eight sets
fork         2584     # ns to hand out tasks and wait, for each doubling of threads
hand-over    1.34     # ns for a primitive and its rows to reach another core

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
loop line           gray8  scalar    13.9     13       0.0412   0.823    0        2.7      0.211    51.2     0
loop line           gray8  baseline  53.6     2.4      0.461    0.628    1.33     5.22     1.97     22.9     0
loop line           gray8  sse4.2    48.5     2.96     0.598    0        1.22     7.64     0.955    18.2     0
loop line           gray8  avx2      54.3     1.84     0        0.527    1.14     4.84     0.383    11.4     0
loop line           gray8  avx512    56.8     1.25     0.379    0.0341   1.07     3.35     0.164    5.86     0
loop line           gray8  blocks    7377     9.7      0.216    3.18     0.381    0.637    0.228    0.0444   0.00587
loop line           rgba32 scalar    9.07     14       0.864    0        0        0        0.373    34.7     0
loop line           rgba32 baseline  27.6     8.9      1.36     0        0        2.75     1.62     28.9     0
loop line           rgba32 sse4.2    24.3     4.78     0.00125  1.3      0        5.33     1.08     10.4     0
loop line           rgba32 avx2      34.3     2.94     0.496    0        1.16     8.23     0.379    8.35     0
loop line           rgba32 avx512    38.6     1.39     0        0.581    1.2      6.4      0.147    2.58     0
loop aa-line        gray8  scalar    0        28.5     3.1      0        2.06     0        0.154    48.2     0
loop aa-line        gray8  baseline  10.5     20.8     3.04     0        0        4.12     1.4      102      0
loop aa-line        gray8  sse4.2    7.32     19.9     2.76     0        0        0        1.08     26.1     0.0253
loop aa-line        gray8  avx2      21.9     15.5     2.03     0        0.535    0        0.26     21.6     0
loop aa-line        gray8  avx512    31       10.6     1.43     0        2.56     2.28     0.101    15.3     0
loop aa-line        rgba32 scalar    0        41.3     0        8.99     0        0        0.488    6.66     0.0334
loop aa-line        rgba32 baseline  6.57     23.7     2.71     0        2.63     0        1.08     75.4     0
loop aa-line        rgba32 sse4.2    7.21     18.9     2.59     0        0        0        0.765    42.4     0
loop aa-line        rgba32 avx2      14.1     11.8     2.22     0        0        0        0.409    17.1     0.0176
loop aa-line        rgba32 avx512    25.1     11.5     1.76     0        0        0        0.251    16.1     0
loop thick-line     gray8  scalar    0        40       4.61     0        0.18     1.84     0.493    2.12     0.0617
loop thick-line     gray8  baseline  39.1     36.9     2.42     0        0.921    6.92     1.16     30.1     0.0564
loop thick-line     gray8  sse4.2    27.2     38.1     2.61     0        0.414    6.26     0.644    30.4     0.0359
loop thick-line     gray8  avx2      49.4     13.9     0.936    0.778    0.837    2.33     0.184    6.54     0.0239
loop thick-line     gray8  avx512    58.7     9.5      0        1.31     0.577    3.67     0.127    5.35     0.0132
loop thick-line     rgba32 scalar    17.8     29.5     0        6.83     4.49     0        0        92.6     0
loop thick-line     rgba32 baseline  22.4     21.1     3.96     1.58     0        0        0.84     41.3     0
loop thick-line     rgba32 sse4.2    26.5     13       5.21     0        0        1.86     0.574    29.7     0.0531
loop thick-line     rgba32 avx2      36.4     20.8     3.28     0        0        0.074    0.236    0.217    0.0512
loop thick-line     rgba32 avx512    44.4     8.05     0.497    1.7      0.915    1.68     0.249    4.3      0.0492
loop circle         gray8  scalar    7.87     4.13     1.21     0        0.236    0        0.674    0        3.63
loop circle         gray8  baseline  0        3.53     0        1.67     0.225    0        0.756    34.2     0
loop circle         gray8  sse4.2    4.53     8.32     0        1        0.448    0        0.483    24.5     0
loop circle         gray8  avx2      13.8     0        1.06     0.205    0.486    0.14     0.0895   12.5     0.000405
loop circle         gray8  avx512    18.1     0.749    1.1      0        0.964    1.5      0.273    8.03     0
loop circle         gray8  blocks    14782    0        0.869    3.05     0        0        0        2.91     0
loop circle         rgba32 scalar    1.03     3.1      1.57     0        0.498    7.85     0        13.5     5.35
loop circle         rgba32 baseline  0        0        0        1.36     0.94     1.08     0.423    74.8     0
loop circle         rgba32 sse4.2    0        0        0        1.23     0.318    2.38     1.15     22.7     0
loop circle         rgba32 avx2      8.78     0.558    0        0.813    0.58     0.989    0.269    13.3     0
loop circle         rgba32 avx512    12.8     0        0.253    0.585    0.75     0        0.353    4.14     0
loop disc           gray8  scalar    1.02     11.1     2.33     0.44     1.38     6.47     0.27     41.9     1.36
loop disc           gray8  baseline  11.2     0        1.88     1.23     2.25     0        0        94.3     0.0229
loop disc           gray8  sse4.2    9.98     0        1.89     1.05     0.914    0        0        71.9     0.0517
loop disc           gray8  avx2      24.2     0        0.907    0.492    1.47     0        0        42.4     0.00189
loop disc           gray8  avx512    25       0        0.51     0.569    0.452    1.98     0.114    16       0
loop disc           rgba32 scalar    0        36.4     0        1.69     0        0        0        16       1.81
loop disc           rgba32 baseline  25       47.4     4.87     1.46     0        0        1.58     0        0.334
loop disc           rgba32 sse4.2    19       25.6     3.02     1.24     0.457    3.61     1.18     42.3     0.292
loop disc           rgba32 avx2      29.3     19.4     3.42     0.509    0.634    0        0.494    0        0.338
loop disc           rgba32 avx512    19.2     0        1.26     0.494    0.645    1.58     0        19.6     0.102
loop ellipse        gray8  scalar    3.95     30.5     1.44     0        0.199    0.786    0.732    0        3.84
loop ellipse        gray8  baseline  0        3.14     0        1.7      0.314    0.317    0.458    52.3     0
loop ellipse        gray8  sse4.2    2.06     8.55     0        1.2      0        0        0.327    24.9     0
loop ellipse        gray8  avx2      15.1     0        1.33     0.0592   0.789    0.118    0.0821   13.5     0
loop ellipse        gray8  avx512    20.4     7.35     0        0.488    1.03     4.05     0.104    9.29     0.00614
loop ellipse        gray8  blocks    0        0        0.952    3.64     0        0        0        17.9     0
loop ellipse        rgba32 scalar    0        39.8     0        0.716    0.763    0        0        37       3.91
loop ellipse        rgba32 baseline  0        0        0        1.47     1.24     0        0        75.4     0
loop ellipse        rgba32 sse4.2    0        0        0        1.4      0.0912   0        0.456    36.1     0
loop ellipse        rgba32 avx2      10       0        0.517    0.661    0.654    0        0.361    8.27     0
loop ellipse        rgba32 avx512    12.1     0        1.31     0.181    0.539    0        0.356    2.29     0.014
loop filled-ellipse gray8  scalar    0        35.9     2.08     0.73     0.724    0        0        78.6     2.29
loop filled-ellipse gray8  baseline  23.1     0        1.04     1.38     4.86     0        0        133      0
loop filled-ellipse gray8  sse4.2    12.6     0        1.84     1.04     2.54     0        0        57.2     0.0668
loop filled-ellipse gray8  avx2      17.1     0        0.965    0.793    0.715    0        0        22.7     0.108
loop filled-ellipse gray8  avx512    29.9     0        0.518    0.439    1.1      1.84     0.0958   16.9     0.0464
loop filled-ellipse rgba32 scalar    0        50.9     0        1.86     0        0        0.359    0        2.16
loop filled-ellipse rgba32 baseline  50.1     61.2     9.14     1.14     0.729    13       0.661    0        0.506
loop filled-ellipse rgba32 sse4.2    11.4     61.7     3.48     1.38     0.301    13.2     0.273    29       0.172
loop filled-ellipse rgba32 avx2      32.9     16.2     3.58     0.772    0.252    0        0.216    12.2     0
loop filled-ellipse rgba32 avx512    20.5     0        1.29     0.375    0.989    0        0        19.6     0.152
loop arc            gray8  scalar    6.11     109      1.44     0        0        20.3     2.36     0        10
loop arc            gray8  baseline  207      56.2     2.45     6.11e-06 3.15     23.3     0.315    71.7     0
loop arc            gray8  sse4.2    117      54.9     1.3      4.76e-06 0.719    0        0.5      46.7     0.0219
loop arc            gray8  avx2      158      22       0.501    1.14e-05 1.56     7.01     0        38.2     0
loop arc            gray8  avx512    183      16.4     0.386    6.62e-07 1.08     3.1      0.0849   16.8     0.0163
loop arc            rgba32 scalar    38.6     117      0.588    0        3.03     21.9     1.79     17.6     12
loop arc            rgba32 baseline  93.3     68       4.23     0        0        1.31     1.16     55.2     0.0164
loop arc            rgba32 sse4.2    82.2     71.2     1.66     0        1.07     0        0.0917   64       0
loop arc            rgba32 avx2      107      36       1.27     8.9e-06  0.0776   6        0        25.4     0.000912
loop arc            rgba32 avx512    157      21.1     0.772    0        0.712    6.76     0        16.9     0.00787
loop sector         gray8  scalar    23.6     110      13.5     0        0        29.6     0        60.1     0
loop sector         gray8  baseline  110      72       13.1     0        0.573    0        0.562    109      0
loop sector         gray8  sse4.2    131      22.7     8.55     0        1.02     0        0.886    42.1     0.0132
loop sector         gray8  avx2      107      16.6     4.99     0        0.458    0        0        29       0
loop sector         gray8  avx512    192      5.11     2.5      0.0738   0.449    0.735    0.253    16.5     0.0201
loop sector         rgba32 scalar    0        61       28.3     0.255    1.17     0        0        158      0
loop sector         rgba32 baseline  155      130      15.4     0.387    0.776    0        0        48.4     0.182
loop sector         rgba32 sse4.2    98.6     57.9     12       0.624    0.0272   0        0.322    52.2     0
loop sector         rgba32 avx2      97       42.6     8.49     0.209    0.271    0        0.199    0        0.0649
loop sector         rgba32 avx512    136      0        6.75     0.103    0.334    0        0.229    17       0
loop bezier         gray8  scalar    1.94     174      4.7      0        0        0        0        313      1.69
loop bezier         gray8  baseline  0        117      1.91     2.64     0        0        0        338      0.203
loop bezier         gray8  sse4.2    0        72       0        3.13     0        1.71     0        211      0.0261
loop bezier         gray8  avx2      22.5     33.3     0        1.85     0        4.83     0        117      0.111
loop bezier         gray8  avx512    30       19.8     0.918    0.453    0        1.8      0.109    58.9     0.025
loop bezier         rgba32 scalar    0        170      0        6.36     3.49     0        0        338      0.155
loop bezier         rgba32 baseline  0        126      5.05     0        0        0        0.194    273      0
loop bezier         rgba32 sse4.2    0        74.9     3.42     0        0        0        0        179      0
loop bezier         rgba32 avx2      0        50.7     2.07     0        0        0        0        117      0
loop bezier         rgba32 avx512    14.4     31.2     1.19     0.452    0        0        0        82.9     0
loop polygon        gray8  scalar    27.8     25.8     4.64     0        7.82     0        0.251    11.6     0.135
loop polygon        gray8  baseline  21.6     0        4.21     0        9.76     0        1.21     18.4     0.014
loop polygon        gray8  sse4.2    4.25     0.203    4.89     0        0        0        0.576    3        0.0701
loop polygon        gray8  avx2      24.7     0.967    1.99     0        0        1.05     0.882    4.29     0.0425
loop polygon        gray8  avx512    37.7     1.63     1.31     0        0        0.896    0.665    6.57     0.0256
loop polygon        rgba32 scalar    2.2      23.8     5.39     3.28     5.02     0        0        11.8     0.274
loop polygon        rgba32 baseline  0        18.2     0        3.07     5.68     0        0.814    4.15     0.125
loop polygon        rgba32 sse4.2    0        2.63     5.18     0.829    1.2      1.63     0.598    7.71     0
loop polygon        rgba32 avx2      8.78     3.89     2.51     0        2.06     2.97     0.342    8.37     0.044
loop polygon        rgba32 avx512    22.4     3.12     1.48     0        0.856    2.35     0.809    8.37     0.0111
end
