package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Optional;
import java.util.Set;

/**
 * An API key as its holder has it: a prefix such as {@code sk_live_}, four random characters, the tenant's ULID, and
 * the random rest. The tenant is in the text because each tenant hashes keys under a key of its own.
 */
public record ApiKeyText(Secret secret) {
    private static final Set<String> KINDS =
            Set.of("ok_live_", "ok_test_", "sk_live_", "sk_test_", "pk_live_", "pk_test_");
    private static final int KIND = 8;
    private static final int LENGTH = 78;
    private static final int VISIBLE = 12;

    /** Takes 44 random letters and digits. */
    public static ApiKeyText of(ApiKeyTerms terms, TenantId tenant, String random) {
        return new ApiKeyText(
                new Secret(terms.type().initials() + "_" + terms.environment().value() + "_" + random.substring(0, 4)
                        + tenant.value().substring(TenantId.PREFIX.length()) + random.substring(4)));
    }

    public static Optional<ApiKeyText> read(Secret text) {
        // By hand, since a pattern took 3% of a permission check.
        String key = text.value();
        boolean fits = key.length() == LENGTH && KINDS.contains(key.substring(0, KIND));
        for (int index = KIND; fits && index < LENGTH; index++) {
            fits = key.charAt(index) < 128 && Character.isLetterOrDigit(key.charAt(index));
        }
        return fits ? Optional.of(new ApiKeyText(text)) : Optional.empty();
    }

    public TenantId tenant() {
        return new TenantId(TenantId.PREFIX + secret.value().substring(VISIBLE, VISIBLE + Ulid.LENGTH));
    }

    public String prefix() {
        return secret.value().substring(0, VISIBLE);
    }

    public String lastFour() {
        return secret.value().substring(secret.value().length() - 4);
    }

    public boolean isPublishable() {
        return secret.value().startsWith(ApiKeyType.PUBLISHABLE.initials());
    }
}
