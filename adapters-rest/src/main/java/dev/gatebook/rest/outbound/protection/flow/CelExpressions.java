package dev.gatebook.rest.outbound.protection.flow;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cel.bundle.Cel;
import dev.cel.bundle.CelFactory;
import dev.cel.checker.CelStandardDeclarations;
import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.CelFunctionDecl;
import dev.cel.common.CelIssue;
import dev.cel.common.CelOptions;
import dev.cel.common.CelOverloadDecl;
import dev.cel.common.CelValidationException;
import dev.cel.common.types.CelKind;
import dev.cel.common.types.MapType;
import dev.cel.common.types.SimpleType;
import dev.cel.common.values.NullValue;
import dev.cel.compiler.CelCompiler;
import dev.cel.compiler.CelCompilerFactory;
import dev.cel.extensions.CelExtensions;
import dev.cel.extensions.CelStringExtensions;
import dev.cel.parser.CelStandardMacro;
import dev.cel.runtime.CelEvaluationException;
import dev.cel.runtime.CelRuntime;
import dev.cel.runtime.CelRuntimeFactory;
import dev.gatebook.application.protection.flow.Expressions;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Standard CEL, with those string functions whose result is no larger than their input. The library is loaded at the first use. */
@Component
class CelExpressions implements Expressions {

    private record Compiled(CelRuntime.Program program, ExpressionCost cost) {}

    private final Supplier<Cel> cel = SingletonSupplier.of(CelExpressions::environment);

    private final Cache<String, Compiled> programs = Caffeine.newBuilder()
            .maximumWeight(16 * 1024 * 1024)
            .<String, Compiled>weigher((text, program) -> 4096 + 200 * text.length())
            .executor(Runnable::run)
            .build();

    @Override
    public void check(String expression) {
        compile(expression);
    }

    @Override
    public @Nullable Object evaluate(String expression, Map<String, @Nullable Object> variables) {
        Compiled compiled = programs.get(expression, this::compile);
        ExpressionCost.Meter meter = compiled.cost().meter();
        Map<String, Object> values = new HashMap<>();
        variables.forEach((name, value) -> values.put(name, toCel(value)));
        try {
            Object result = compiled.program().trace(values, meter);
            meter.requireWithinLimit();
            return toJson(result);
        } catch (CelEvaluationException error) {
            meter.requireWithinLimit();
            throw Refusal.malformed("expression_failed", String.valueOf(error.getMessage()));
        }
    }

    private Compiled compile(String expression) {
        try {
            CelAbstractSyntaxTree parsed = cel.get().parse(expression).getAst();
            ExpressionCost cost = new ExpressionCost(parsed);
            CelAbstractSyntaxTree tree = cel.get().check(parsed).getAst();
            if (tree.getResultType().kind() != CelKind.MAP
                    && tree.getResultType().kind() != CelKind.DYN) {
                throw Refusal.invalid("expression", "must give a map, such as {'deny': true}");
            }
            return new Compiled(cel.get().createProgram(tree), cost);
        } catch (CelValidationException invalid) {
            CelIssue first = invalid.getErrors().get(0);
            throw Refusal.invalid(
                    "expression",
                    "has an error at line " + first.getSourceLocation().getLine() + ", column "
                            + (first.getSourceLocation().getColumn() + 1) + ": " + first.getMessage());
        } catch (CelEvaluationException invalid) {
            throw Refusal.invalid("expression", "cannot be run: " + invalid.getMessage());
        }
    }

    private static Cel environment() {
        CelOptions options = CelOptions.current()
                .maxParseRecursionDepth(32)
                .enableHeterogeneousNumericComparisons(true)
                .build();
        CelStringExtensions strings = CelExtensions.strings(
                CelStringExtensions.Function.INDEX_OF,
                CelStringExtensions.Function.LOWER_ASCII,
                CelStringExtensions.Function.UPPER_ASCII,
                CelStringExtensions.Function.SPLIT,
                CelStringExtensions.Function.SUBSTRING,
                CelStringExtensions.Function.TRIM);
        CelCompiler compiler = CelCompilerFactory.standardCelCompilerBuilder()
                .setOptions(options)
                .setStandardMacros(CelStandardMacro.STANDARD_MACROS)
                // The branches of a condition may differ in type, as a denial and claims do.
                .setStandardEnvironmentEnabled(false)
                .setStandardDeclarations(CelStandardDeclarations.newBuilder()
                        .excludeFunctions(CelStandardDeclarations.StandardFunction.CONDITIONAL)
                        .build())
                .addFunctionDeclarations(CelFunctionDecl.newFunctionDeclaration(
                        "_?_:_",
                        CelOverloadDecl.newGlobalOverload(
                                "conditional", SimpleType.DYN, SimpleType.BOOL, SimpleType.DYN, SimpleType.DYN)))
                .addVar("user", SimpleType.DYN)
                .addVar("application", MapType.create(SimpleType.STRING, SimpleType.DYN))
                .addVar("request", MapType.create(SimpleType.STRING, SimpleType.DYN))
                .addLibraries(strings)
                .build();
        return CelFactory.combine(
                compiler,
                CelRuntimeFactory.plannerRuntimeBuilder()
                        .setOptions(options)
                        .addLibraries(strings)
                        .build());
    }

    private static Object toCel(@Nullable Object json) {
        if (json instanceof Map<?, ?> fields) {
            Map<Object, Object> map = new LinkedHashMap<>();
            fields.forEach((name, value) -> map.put(name, toCel(value)));
            return map;
        }
        if (json instanceof List<?> items) {
            return items.stream().map(CelExpressions::toCel).toList();
        }
        if (json instanceof Integer || json instanceof Long) {
            return ((Number) json).longValue();
        }
        return json instanceof Number number
                ? (Object) number.doubleValue()
                : requireNonNullElse(json, NullValue.NULL_VALUE);
    }

    private static @Nullable Object toJson(Object value) {
        if (value instanceof Map<?, ?> fields) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            fields.forEach((name, inner) -> map.put(String.valueOf(name), toJson(inner)));
            return map;
        }
        if (value instanceof List<?> items) {
            List<@Nullable Object> list = new ArrayList<>();
            items.forEach(item -> list.add(toJson(item)));
            return list;
        }
        if (value instanceof String || value instanceof Boolean || value instanceof Long || value instanceof Double) {
            return value;
        }
        if (value instanceof NullValue) {
            return null;
        }
        throw Refusal.malformed(
                "expression_failed",
                "The answer holds a value that JSON does not have. Turn it into a string or an int.");
    }
}
