package dev.gatebook.application.oauth.token;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An opaque token: the family's id, a random part, and a keyed hash of both. The hash tells a token that was really
 * issued from one made up around a known family id, so only true reuse can end a family.
 */
public record RefreshToken(FamilyId familyId, Secret text) {
    private static final int TAG_LENGTH = 22;

    private static final Pattern NAMES_TENANT = Pattern.compile("\\w{30}\\.([0-9A-Z]{26})\\w{43}\\..*");

    /** On some surfaces the token is all that a refresh brings, so its random part starts with the tenant. */
    static RefreshToken create(TenantContext tenant, SurfacePolicy policy, FamilyId family, SecretGenerator secrets) {
        String home = policy.refreshTokenNamesTenant() ? tenant.id().value().substring(TenantId.PREFIX.length()) : "";
        String body = secrets.secret(family.value() + "." + home).value();
        return new RefreshToken(
                family, new Secret(body + "." + tag(tenant, body).value()));
    }

    public static Optional<TenantId> tenantOf(Secret text) {
        Matcher parts = NAMES_TENANT.matcher(text.value());
        return parts.matches() ? Optional.of(new TenantId(TenantId.PREFIX + parts.group(1))) : Optional.empty();
    }

    /** Empty unless this tenant issued the text. */
    public static Optional<RefreshToken> read(TenantContext tenant, Secret text) {
        String[] parts = text.value().split("\\.", 3);
        return parts.length == 3 && tag(tenant, parts[0] + "." + parts[1]).matches(new Fingerprint(parts[2]))
                ? Optional.of(new RefreshToken(new FamilyId(parts[0]), text))
                : Optional.empty();
    }

    private static Fingerprint tag(TenantContext tenant, String body) {
        return new Fingerprint(tenant.fingerprints()
                .of(new Secret("refresh tag " + body))
                .value()
                .substring(0, TAG_LENGTH));
    }
}
