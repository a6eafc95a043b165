# The table of scripts/calibrate-gate, from an array of gates. $kernel is the one that was slowed,
# and $counted says whether the gates went by counts.

def median: sort | (.[(length - 1) / 2 | floor] + .[length / 2 | floor]) / 2;
def tenths: . * 10 | round / 10;
def percent: (. - 1) * 100 | tenths | if . > 0 then "+\(.)%" else "\(.)%" end;
def count(condition): map(select(condition)) | length;
def is_slowed: "\(.family)/\(.kernel)" == $kernel;
def caught:
  .status == 1 and all(.benchmarks[]; (.verdict == "slower") == is_slowed);

def row($trial; $title):
  map(select(.trial == $trial)) | select(length > 0)
  | [.[].benchmarks[]] as $verdicts
  | [$title, length, count(.status != 0),
     (if $trial == "slowed" then count(caught) else "-" end),
     "\($verdicts | count(.verdict == "inconclusive")) of \($verdicts | length)",
     "\(map(.seconds) | median | tenths) s", "\(map(.seconds) | max | tenths) s"]
  | "| \(map(tostring) | join(" | ")) |";

# Each benchmark's median ratio over every round of every gate against the slowed build.
def true_changes:
  [.[] | select(.trial == "slowed") | .benchmarks[]] | select(length > 0)
  | group_by(.benchmark)
  | map({slowed: (.[0] | is_slowed),
         ratio: ([.[] | [.new_seconds, .base_seconds] | transpose[] | .[0] / .[1]] | median)})
  | map(select(.slowed | not).ratio) as $others
  | "\nOver all rounds, the time of `\($kernel)` changed by \(.[] | select(.slowed).ratio | percent),"
    + " and the other \($others | length) benchmarks' by \($others | min | percent)"
    + " to \($others | max | percent).";

def exact_percent: (. - 1) * 1e5 | round / 1000 | if . > 0 then "+\(.)%" else "\(. + 0)%" end;
def extremes: "\(min | exact_percent) to \(max | exact_percent)";

def count_changes(trials; benchmarks; $title):
  [.[] | select(.trial | trials) | .benchmarks[] | select(benchmarks) | .counts // empty]
  | select(length > 0)
  | "| \($title) | \(map(.new.instructions / .base.instructions) | extremes)"
    + " | \(map(.cost_ratio) | extremes) |";

def true_count_changes:
  "\n| benchmarks | instructions | cost |\n| --- | ---: | ---: |",
  count_changes(. == "quiet" or . == "busy"; true; "all, in the same build"),
  count_changes(. == "moved"; true; "all, with moved code"),
  count_changes(. == "slowed"; is_slowed; "the slowed `\($kernel)`"),
  count_changes(. == "slowed"; is_slowed | not; "the others beside it");

def falls_short:
  any(.trial != "slowed" and .status != 0) or any(.seconds > if $counted then 120 else 180 end)
  or (map(select(.trial == "slowed")) | 20 * count(caught) < (if $counted then 20 else 19 end) * length)
  or ($counted and any(.[].benchmarks[]; .counts == null));

"| new build | gates | failed | named `\($kernel)` alone | inconclusive | median time | longest |",
"| --- | ---: | ---: | ---: | ---: | ---: | ---: |",
row("quiet"; "the same"),
row("busy"; "the same, one core busy"),
row("moved"; "the same code, moved"),
row("slowed"; "\(if $counted then 1.5 else 10 end)% more work in `\($kernel)`"),
if $counted then true_count_changes else true_changes end,
(select(falls_short) | "The gate falls short of its targets.\n" | halt_error(1))
