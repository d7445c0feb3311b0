package dev.gatebook.domain.oauth.saml;

import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Choice;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How a service provider wants its user to have signed in (SAML 2.0 Core, section 3.3.2.2.1). Any one of the classes will do.
 *
 * <p>Many ask for a password class by default, and mean only that someone has signed in. So every sign-in satisfies
 * those, and the assertion then says what was really done.
 */
public record RequestedContext(Comparison comparison, List<String> classes) {
    private static final String SAML = "urn:oasis:names:tc:SAML:2.0:ac:classes:";
    private static final String UNSPECIFIED = SAML + "unspecified";
    private static final String PASSWORD = SAML + "PasswordProtectedTransport";
    private static final String MULTI_FACTOR = "https://refeds.org/profile/mfa";
    private static final String TIME_SYNC_TOKEN = SAML + "TimeSyncToken";
    private static final Set<String> BY_PASSWORD = Set.of(PASSWORD, SAML + "Password");
    private static final Set<String> BY_TWO_FACTORS = Set.of(
            MULTI_FACTOR,
            "http://schemas.microsoft.com/claims/multipleauthn",
            SAML + "MobileTwoFactorContract",
            SAML + "MobileTwoFactorUnregistered",
            TIME_SYNC_TOKEN);

    public static final RequestedContext ANY = new RequestedContext(Comparison.MINIMUM, List.of(UNSPECIFIED));

    public enum Comparison implements Choice {
        EXACT,
        MINIMUM,
        BETTER,
        MAXIMUM
    }

    /** Classes that Gatebook cannot judge, such as Kerberos, are left out. */
    public RequestedContext {
        classes = classes.stream()
                .map(String::strip)
                .filter(name -> strengthOf(name) >= 0)
                .distinct()
                .toList();
    }

    /** The class that an assertion states, or empty if this sign-in does not satisfy the request. */
    public Optional<String> metBy(Authentication proven) {
        String best = proven.acr() == Authentication.Level.AAL2 ? MULTI_FACTOR : byFirstFactor(proven);
        Optional<String> named =
                classes.stream().filter(name -> describes(name, proven)).findFirst();
        return switch (comparison) {
            case EXACT -> named.or(() -> anyWeakerThan(2) ? Optional.of(best) : Optional.empty());
            case MINIMUM ->
                named.or(() -> anyWeakerThan(Math.max(2, strengthOf(best) + 1)) ? Optional.of(best) : Optional.empty());
            case BETTER -> anyWeakerThan(strengthOf(best)) ? Optional.of(best) : Optional.empty();
            case MAXIMUM ->
                named.or(
                        () -> classes.stream().findAny().map(any -> anyAtLeast(strengthOf(best)) ? best : UNSPECIFIED));
        };
    }

    /** Whether a sign-in that does not satisfy the request would, with a second factor. */
    public boolean isWorthAStepUp(Authentication proven) {
        return proven.acr() != Authentication.Level.AAL2
                && metBy(proven.with(Authentication.Method.OTP, Authentication.Level.AAL2, proven.time()))
                        .isPresent();
    }

    private boolean anyWeakerThan(int strength) {
        return classes.stream().anyMatch(name -> strengthOf(name) < strength);
    }

    private boolean anyAtLeast(int strength) {
        return classes.stream().anyMatch(name -> strengthOf(name) >= strength);
    }

    private static boolean describes(String name, Authentication proven) {
        if (BY_TWO_FACTORS.contains(name)) {
            return proven.acr() == Authentication.Level.AAL2
                    && (!name.equals(TIME_SYNC_TOKEN) || proven.amr().contains(Authentication.Method.OTP));
        }
        return BY_PASSWORD.contains(name) && proven.amr().contains(Authentication.Method.PWD);
    }

    private static String byFirstFactor(Authentication proven) {
        return proven.amr().contains(Authentication.Method.PWD) ? PASSWORD : UNSPECIFIED;
    }

    private static int strengthOf(String name) {
        if (BY_TWO_FACTORS.contains(name)) {
            return 2;
        }
        if (BY_PASSWORD.contains(name)) {
            return 1;
        }
        return name.equals(UNSPECIFIED) ? 0 : -1;
    }
}
