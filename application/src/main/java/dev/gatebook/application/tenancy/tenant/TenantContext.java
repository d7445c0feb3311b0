package dev.gatebook.application.tenancy.tenant;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Fingerprints;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.tenancy.key.PublishedKey;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.branding.Theme;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.TenantState;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** All that a request needs of its tenant. Signing keys come newest first. */
public record TenantContext(
        TenantId id,
        Slug slug,
        String name,
        TenantState state,
        String issuer,
        Settings settings,
        Fingerprints fingerprints,
        List<PublishedKey> keys,

        Theme theme,
        Map<Class<?>, Object> parts) {

    public static final Refusal NOT_ACTIVE = Refusal.forbidden("tenant_not_active", "This tenant is not active.");

    /** What a later context keeps in memory about each tenant, such as its flows. It is loaded and outdated with the rest. */
    public <T> T part(Class<T> type) {
        return type.cast(requireNonNull(parts.get(type), type::getName));
    }

    public SigningKey signingKey() {
        return keys.get(0).key();
    }

    public List<SigningKey> verifyingKeys(Instant now) {
        return keys.stream()
                .filter(key -> key.verifiesAt(now))
                .map(PublishedKey::key)
                .toList();
    }

    public TenantContext requireActive() {
        if (state != TenantState.ACTIVE) {
            throw NOT_ACTIVE;
        }
        return this;
    }

    /** Makes the write depend on the tenant still being active when it commits. */
    public void requireActive(LedgerTransaction transaction) {
        transaction.require(new TenantIsActive(id), NOT_ACTIVE);
    }

    public boolean offers(Surface surface) {
        return state == TenantState.ACTIVE && settings.lists(Setting.SURFACES, surface);
    }

    public Map<?, ?> metadata() {
        return (Map<?, ?>) requireNonNull(settings.get(Setting.METADATA));
    }

    public void requireSurface(Surface surface) {
        if (!settings.lists(Setting.SURFACES, surface)) {
            throw Refusal.notFound(
                    "surface_disabled",
                    "The " + surface.value() + " surface is off. The tenant's setting surfaces turns it on.");
        }
    }

    /** Whose key holds what is personal about a name that no user has. */
    public Owner ownerOf(Identifier identifier) {
        return Owner.identifier(fingerprints.of(identifier));
    }
}
