package dev.gatebook.domain.permissions.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One page of ids, in order. It may be short, even empty, when its candidates took long to decide.
 *
 * @param resumeAfter null only at the end of the list
 */
public record IdPage(List<String> ids, @Nullable String resumeAfter) {
    private static final int MAX_CANDIDATES = 10_000;

    record Candidate(String id, BooleanSupplier passes) {}

    interface Candidates {
        /** The first ones after an id, in order. Fewer than the limit means that there are no more. */
        List<Candidate> after(String id, int limit);
    }

    static IdPage page(Candidates candidates, String after, int limit, EvaluationBudget budget) {
        List<String> ids = new ArrayList<>();
        String last = after;
        int tried = 0;
        for (int round = limit + 1; ; round = Math.min(4 * round, MAX_CANDIDATES)) {
            List<Candidate> next = candidates.after(last, round);
            for (Candidate candidate : next) {
                if (tried >= MAX_CANDIDATES || (tried > 0 && budget.isRunningOut())) {
                    return new IdPage(ids, last);
                }
                if (candidate.passes().getAsBoolean()) {
                    if (ids.size() == limit) {
                        return new IdPage(ids, last);
                    }
                    ids.add(candidate.id());
                }
                last = candidate.id();
                tried++;
            }
            if (next.size() < round) {
                return new IdPage(ids, null);
            }
        }
    }
}
