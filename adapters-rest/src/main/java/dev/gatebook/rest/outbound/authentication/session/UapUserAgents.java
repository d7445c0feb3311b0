package dev.gatebook.rest.outbound.authentication.session;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatebook.application.authentication.session.UserAgents;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import ua_parser.Parser;
import ua_parser.UserAgent;

/** Names devices by the rules of the ua-parser project. They are loaded at the first use. */
@Component
class UapUserAgents implements UserAgents {
    private static final Set<String> DESKTOPS =
            Set.of("Windows", "Mac OS X", "Linux", "Ubuntu", "Fedora", "Chrome OS", "FreeBSD");

    private final Supplier<Parser> parser = SingletonSupplier.of(Parser::new);
    private final Cache<String, Named> known =
            Caffeine.newBuilder().maximumSize(2000).executor(Runnable::run).build();

    @Override
    public Named of(String userAgent) {
        return known.get(userAgent, this::read);
    }

    private Named read(String userAgent) {
        UserAgent browser = parser.get().parseUserAgent(userAgent);
        String system = parser.get().parseOS(userAgent).family;
        String program = browser.family.equals("Other")
                ? userAgent.split("[ /]", 2)[0]
                : browser.family + (browser.major == null ? "" : " " + browser.major);
        return new Named(
                program + (system.equals("Other") ? "" : " on " + system.replace("Mac OS X", "macOS")),
                system.equals("Other") ? null : system,
                kindOf(userAgent, system));
    }

    /** Android's phones say Mobile, and its tablets do not. */
    private static Kind kindOf(String userAgent, String system) {
        if (userAgent.contains("iPad")
                || (system.equals("Android") && !userAgent.contains("Mobile") && userAgent.startsWith("Mozilla"))) {
            return Kind.TABLET;
        }
        if (system.equals("Android") || system.equals("iOS")) {
            return Kind.MOBILE;
        }
        return DESKTOPS.contains(system) ? Kind.DESKTOP : Kind.UNKNOWN;
    }
}
