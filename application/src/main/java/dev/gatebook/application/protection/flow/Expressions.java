package dev.gatebook.application.protection.flow;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** CEL, over the variables {@code user}, {@code application} and {@code request}. Both methods compute, so they stay off the event loop. */
public interface Expressions {

    /** Refuses one that does not compile or gives no map, naming the place. */
    void check(String expression);

    /** Takes and gives JSON values. An error, or work past the limit, is a refusal that names the cause. */
    @Nullable
    Object evaluate(String expression, Map<String, @Nullable Object> variables);
}
