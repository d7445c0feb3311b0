package dev.gatebook.rest.outbound.protection.flow;

import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.ast.CelConstant;
import dev.cel.common.ast.CelExpr;
import dev.cel.common.navigation.CelNavigableAst;
import dev.cel.common.values.CelByteString;
import dev.cel.runtime.CelEvaluationListener;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Limits an expression's work and memory. Each value that it computes or passes on costs its size, in characters and
 * elements, before anything is done with it. The library itself can limit only the number of iterations.
 */
final class ExpressionCost {

    private static final long LIMIT = 200_000;
    private static final long MAX_PATTERN = 20_000;
    private static final Pattern REPEAT = Pattern.compile("(\\)?)\\{(?:\\d*,)?(\\d{1,4}),?}");
    private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zA-Z-]*i");
    private static final Set<String> SEARCHES = Set.of("contains", "indexOf", "split");
    private static final long MAX_NANOS = Duration.ofMillis(50).toNanos();
    private static final Refusal TOO_COSTLY =
            Refusal.malformed("expression_failed", "The expression is past its limit of " + LIMIT + " steps.");

    /** By node, where it is not 1: nothing for a value that is only looked into, and more for text that a pattern runs over. */
    private final Map<Long, Long> weights = new HashMap<>();

    /** The nodes that give what a search looks for. It may compare each of their characters with each of the text's. */
    private final Set<Long> needles = new HashSet<>();

    /** It refuses what would already cost too much to check and compile. */
    ExpressionCost(CelAbstractSyntaxTree tree) {
        CelNavigableAst.fromAst(tree).getRoot().allNodes().forEach(node -> weigh(node.expr()));
    }

    Meter meter() {
        return new Meter();
    }

    private void weigh(CelExpr expr) {
        if (expr.getKind() == CelExpr.ExprKind.Kind.SELECT) {
            weights.put(expr.select().operand().id(), 0L);
        } else if (expr.getKind() == CelExpr.ExprKind.Kind.MAP) {
            expr.map().entries().forEach(entry -> requirePlain(entry.key()));
        } else if (expr.getKind() == CelExpr.ExprKind.Kind.CALL) {
            List<CelExpr> operands = Stream.concat(expr.call().target().stream(), expr.call().args().stream())
                    .toList();
            if (expr.call().function().equals("_[_]") && !isComputed(operands.get(0))) {
                weights.put(operands.get(0).id(), 0L);
            } else if (SEARCHES.contains(expr.call().function()) && operands.size() >= 2) {
                needles.add(operands.get(1).id());
            } else if (expr.call().function().equals("matches") && operands.size() == 2) {
                weights.put(operands.get(0).id(), 1 + sizeOfPattern(operands.get(1)) / 10);
            }
        }
    }

    /** Maps as keys of maps make a type that doubles at each step. */
    private static void requirePlain(CelExpr key) {
        if (key.getKind() != CelExpr.ExprKind.Kind.CONSTANT
                && !key.callOrDefault().function().equals("string")) {
            throw Refusal.invalid("expression", "must have map keys that are fixed, or made by string()");
        }
    }

    private static boolean isComputed(CelExpr expr) {
        return expr.getKind() != CelExpr.ExprKind.Kind.IDENT && expr.getKind() != CelExpr.ExprKind.Kind.SELECT;
    }

    /** An upper bound, since a counted repeat is written out when the pattern is compiled. */
    private static long sizeOfPattern(CelExpr pattern) {
        if (pattern.getKind() != CelExpr.ExprKind.Kind.CONSTANT
                || pattern.constant().getKind() != CelConstant.Kind.STRING_VALUE) {
            throw Refusal.invalid("expression", "must give matches a fixed pattern");
        }
        String text = pattern.constant().stringValue();
        long size = text.length();
        double groups = 1;
        for (MatchResult repeat : REPEAT.matcher(text).results().toList()) {
            int count = Math.max(1, Integer.parseInt(repeat.group(2)));
            size += repeat.group(1).isEmpty() ? count : 0;
            groups *= repeat.group(1).isEmpty() ? 1 : count;
        }
        // The library's regular expressions never finish folding the case of some letters.
        if (IGNORES_CASE.matcher(text).find()) {
            throw Refusal.invalid("expression", "must not have the flag i in a pattern: use lowerAscii");
        }
        // An empty quotation would hide a group's end from the count above.
        if (size * groups > MAX_PATTERN || text.contains("\\Q\\E")) {
            throw Refusal.invalid("expression", "has a pattern with too many counted repeats");
        }
        return (long) (size * groups);
    }

    /** For one run. */
    final class Meter implements CelEvaluationListener {

        private final long start = System.nanoTime();
        private long longest;
        private long spent;

        @Override
        public void callback(CelExpr expr, Object value) {
            long weight = weights.getOrDefault(expr.id(), 1L);
            spent += 10 * Math.max(1, weight);
            if (value instanceof String text) {
                spent += needles.contains(expr.id()) ? longest * text.length() / 50 : 0;
                longest = Math.max(longest, text.length());
            }
            // An error costs time and no steps. A run of few steps is never cut short by a slow moment.
            if (spent > LIMIT / 10 && System.nanoTime() - start > MAX_NANOS) {
                spent = LIMIT + 1;
            }
            if (weight > 0) {
                charge(value, weight);
            }
            requireWithinLimit();
        }

        /** CEL lets an operator such as || get past an error, so this is asked again at the end. */
        void requireWithinLimit() {
            if (spent > LIMIT) {
                throw TOO_COSTLY;
            }
        }

        private void charge(@Nullable Object value, long weight) {
            requireWithinLimit();
            spent++;
            if (value instanceof String text) {
                spent += weight * text.length();
            } else if (value instanceof CelByteString bytes) {
                spent += bytes.size();
            } else if (value instanceof Collection<?> items) {
                items.forEach(item -> charge(item, weight));
            } else if (value instanceof Map<?, ?> fields) {
                charge(fields.keySet(), weight);
                charge(fields.values(), weight);
            }
        }
    }
}
