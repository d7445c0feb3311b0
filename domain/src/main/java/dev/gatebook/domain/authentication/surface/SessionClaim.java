package dev.gatebook.domain.authentication.surface;

import java.util.Map;

/** The spellings of the claim that names the session in an acting role's token. Such a token is recognised by it, so the set is closed. */
public enum SessionClaim {
    SNAKE_CASE("session_id"),
    CAMEL_CASE("sessionId");

    private static final SessionClaim[] ALL = values();

    private final String claimName;

    SessionClaim(String claimName) {
        this.claimName = claimName;
    }

    public static boolean isAmong(Map<String, Object> claims) {
        for (SessionClaim claim : ALL) {
            if (claims.containsKey(claim.claimName)) {
                return true;
            }
        }
        return false;
    }

    public String claimName() {
        return claimName;
    }
}
