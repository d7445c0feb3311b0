package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.regex.Pattern;
import reactor.util.context.Context;
import reactor.util.context.ContextView;

/** Marks a request that must see a write which another node may have made a moment ago. */
public final class Freshness {
    private static final Pattern POSITION = Pattern.compile("[a-z]{3}_[0-9A-Z]{26}\\.[0-9]{1,18}");

    private Freshness() {}

    public static String position(ChainId chain, long position) {
        return chain.value() + "." + position;
    }

    /** The Reactor context for a request that names a position: its reads skip every cache. */
    public static Context atLeast(String position) {
        if (!POSITION.matcher(position).matches()) {
            throw Refusal.malformed(
                    "invalid_request", "X-Min-Position must be the X-Ledger-Position of an earlier reply.");
        }
        return uncached();
    }

    public static Context uncached() {
        return Context.of(Freshness.class, true);
    }

    public static boolean isRequired(ContextView context) {
        return context.hasKey(Freshness.class);
    }
}
