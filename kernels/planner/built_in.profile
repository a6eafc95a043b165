rasterbench-profile 2
cpu AMD EPYC
miss-first 0.156
miss-second 0.24
miss-far 6.08
conflict-1 3.38
conflict-8 0.113
bin 2.5
scan 2
fork 2315
hand-over 1.72
end
