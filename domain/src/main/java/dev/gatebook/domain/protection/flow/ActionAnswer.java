package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an action asks for, cut to what its slot allows. The log says what was left out.
 *
 * @param denial the sentence that the person is shown
 * @param user the fields of a user whose password an older store has confirmed
 */
public record ActionAnswer(
        @Nullable String denial,
        boolean requiresMfa,
        Map<String, Object> claims,
        @Nullable Map<String, Object> user,
        List<String> log) {

    public static final int MAX_CLAIM_BYTES = 4096;
    private static final int MAX_LINE = 300;
    public static final String DENIED = "This request is not allowed.";
    private static final Set<String> KEYS = Set.of("deny", "require_mfa", "claims", "log", "user", "password_ok");

    /** What Gatebook, the RFCs or an introspection's answer give a meaning to. */
    private static final Set<String> RESERVED = Set.of(
            "iss",
            "sub",
            "aud",
            "exp",
            "nbf",
            "iat",
            "jti",
            "scope",
            "scp",
            "client_id",
            "azp",
            "tid",
            "sid",
            "rft_id",
            "amr",
            "acr",
            "auth_time",
            "nonce",
            "at_hash",
            "events",
            "mfa_verified",
            "guest",
            "cnf",
            "act",
            "may_act",
            "src",
            "active",
            "token_type",
            "tenant_id",
            "tenantId",
            "session_id",
            "sessionId",
            "user_id",
            "userId",
            "userType",
            "customer_id",
            "customerId");

    public static ActionAnswer ofFailure(String cause) {
        return new ActionAnswer(null, false, Map.of(), null, List.of(line(cause)));
    }

    /** A denial, or a demand for a factor, counts whatever else is wrong with the answer. */
    public static ActionAnswer ofUnusable(Object answer, String cause) {
        Map<?, ?> fields = answer instanceof Map<?, ?> map ? map : Map.of();
        Object deny = fields.get("deny");
        return new ActionAnswer(
                deny == null || deny.equals(false) || deny.equals("") ? null : DENIED,
                Boolean.TRUE.equals(fields.get("require_mfa")),
                Map.of(),
                null,
                List.of(line(cause)));
    }

    /** An unknown key is refused, since a misspelt {@code deny} must not pass. The token has its own claims, which stay. */
    public static ActionAnswer read(FlowSlot slot, @Nullable Object answer, Set<String> ownClaims) {
        Map<String, Object> fields = object("The answer", answer);
        fields.keySet().stream().filter(key -> !KEYS.contains(key)).findFirst().ifPresent(key -> {
            throw Refusal.invalid("The answer", "has the unknown key " + key);
        });
        List<String> log = new ArrayList<>();
        if (fields.get("log") != null) {
            log.add(line(String.valueOf(fields.get("log"))));
        }
        String denial = denialOf(fields.get("deny"));
        if (denial != null && !denial.equals(DENIED)) {
            log.add(denial);
        }
        boolean mfa = flag("require_mfa", fields)
                && counts("require_mfa", slot == FlowSlot.POST_SIGN_IN || slot == FlowSlot.PRE_TOKEN, slot, log);
        Map<String, Object> claims =
                fields.get("claims") != null && counts("claims", slot == FlowSlot.PRE_TOKEN, slot, log)
                        ? claimsOf(fields.get("claims"), ownClaims, log)
                        : Map.of();
        boolean found = flag("password_ok", fields) && counts("password_ok", slot == FlowSlot.USER_LOOKUP, slot, log);
        return new ActionAnswer(
                denial, mfa, claims, found ? object("user", fields.get("user")) : null, List.copyOf(log));
    }

    private static Map<String, Object> claimsOf(@Nullable Object sent, Set<String> ownClaims, List<String> log) {
        Map<String, Object> claims = object("claims", sent);
        List<String> reserved = claims.keySet().stream()
                .filter(name -> RESERVED.contains(name) || ownClaims.contains(name))
                .toList();
        if (!reserved.isEmpty()) {
            log.add(line("Reserved claims are ignored: " + String.join(", ", reserved) + "."));
            reserved.forEach(claims::remove);
        }
        return claims;
    }

    private static @Nullable String denialOf(@Nullable Object deny) {
        if (deny instanceof String text) {
            return text.isEmpty() ? null : text.isBlank() ? DENIED : line(text);
        }
        if (deny != null && !(deny instanceof Boolean)) {
            throw Refusal.invalid("deny", "must be true, false or a sentence");
        }
        return Boolean.TRUE.equals(deny) ? DENIED : null;
    }

    private static boolean flag(String key, Map<String, Object> fields) {
        Object value = fields.get(key);
        if (value != null && !(value instanceof Boolean)) {
            throw Refusal.invalid(key, "must be true or false");
        }
        return Boolean.TRUE.equals(value);
    }

    private static boolean counts(String key, boolean belongs, FlowSlot slot, List<String> log) {
        if (!belongs) {
            log.add(key + " has no effect in " + slot.value() + ".");
        }
        return belongs;
    }

    /** A field that is null counts as absent. */
    private static Map<String, Object> object(String what, @Nullable Object value) {
        if (!(value instanceof Map<?, ?> fields)) {
            throw Refusal.invalid(what, "must be a map");
        }
        return FreeForm.merge(null, fields);
    }

    private static String line(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints()
                .limit(MAX_LINE)
                .forEach(point -> line.appendCodePoint(
                        Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE
                                ? ' '
                                : point));
        return line.toString().strip();
    }
}
