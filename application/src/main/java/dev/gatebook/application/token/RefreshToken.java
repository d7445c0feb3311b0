package dev.gatebook.application.token;

import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.Secret;
import java.util.Optional;

/**
 * An opaque token: the family's id, a random part, and a keyed hash of both. The hash tells a token that was really
 * issued from one made up around a known family id, so only true reuse can end a family.
 */
public record RefreshToken(FamilyId familyId, Secret text) {
    private static final int TAG_LENGTH = 22;

    static RefreshToken create(TenantContext tenant, FamilyId family, Mint mint) {
        String body = mint.secret(family.value() + ".").value();
        return new RefreshToken(
                family, new Secret(body + "." + tag(tenant, body).value()));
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
