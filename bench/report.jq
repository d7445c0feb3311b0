# Turns the rounds into a Markdown table. A ratio compares the two runs of one round.
def median: sort | (.[(length - 1) / 2 | floor] + .[length / 2 | floor]) / 2;
def tenths: . * 10 | round | "\(. / 10 | floor).\(. % 10)";
def hundredths: . * 100 | floor | "\(. / 100 | floor).\(. % 100 / 10 | floor)\(. % 10)";
def of($server): map(select(.server == $server));
def figures: (map(.rate) | median | round), (map(.p99) | median | tenths);
def ratios($other): group_by(.round) | map(of("gatebook")[0].rate / of($other)[0].rate);
def spread: "\(median | hundredths)×", "\(min | hundredths)-\(max | hundredths)";
def row: "| " + (map(tostring) | join(" | ")) + " |";

any(.server == "keycloak") as $both
| (["Case", "Gatebook, per second", "p99, ms"]
    + if $both then ["Keycloak \($keycloak), per second", "p99, ms", "Ratio", "Range of ratios"] else [] end
   | row, (["---"] + (.[1:] | map("---:")) | row)),
  (group_by(.case)[]
   | [.[0].case, (of("gatebook") | figures)]
     + if $both
       then [(of("keycloak") | figures), (ratios("keycloak") | spread)]
       else [] end
   | row),
  (group_by(.case)[] as $case
   | {provider: "oidc-provider", hashing: "bare hashing"} | to_entries[] as {$key, $value}
   | $case | select(any(.server == $key))
   | [ratios($key) | spread] as [$ratio, $range]
   | "\nIn \(.[0].case), \($value) gives \(of($key) | map(.rate) | median | round) a second, and Gatebook \($ratio) that (\($range))."),
  "\n| Gatebook's cost of a request | JVM, µs | PostgreSQL, µs | Stored, bytes |\n| --- | ---: | ---: | ---: |",
  (group_by(.case)[] | of("gatebook")
   | [.[0].case, (map(.cost.jvm * 1000), map(.cost.postgres * 1000), map(.cost.bytes) | median | round)] | row)
