package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The diff is encrypted, because settings may hold contacts and whatever a tenant puts in its metadata. */
@Stored("admin.policy_updated")
public record PolicyUpdated(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("policy") String policy,
        @StoredAs("diff") Personal<Map<String, SettingChange>> diff,

        @StoredAs(value = "former_session_limits", added = true) @Nullable
        FormerSessionLimits formerSessionLimits)
        implements DomainEvent {
    /** The limits that held until this event, if it changes one of them. What they had ended stays ended. */
    public record FormerSessionLimits(
            @StoredAs("idle") Duration idle,
            @StoredAs("max") Duration max) {}

    public PolicyUpdated(TenantId tenantId, String policy, Personal<Map<String, SettingChange>> diff) {
        this(tenantId, policy, diff, null);
    }

    private static final Set<String> HIDDEN =
            Set.of(Setting.GUEST_SECRET_KEY.value(), Setting.OTP_TEST_CONTACTS.value());

    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SETTINGS, tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("policy", policy)
                .and("diff", diff.shown(PolicyUpdated::valuesInForce))
                .and("keys", diff.shown(changes -> List.copyOf(changes.keySet())));
    }

    private static Map<String, Change> valuesInForce(Map<String, SettingChange> changes) {
        Map<String, Change> shown = new LinkedHashMap<>();
        changes.forEach((key, change) -> {
            if (change.altersValueInForce()) {
                shown.put(
                        key,
                        HIDDEN.contains(key) ? new Change(Personal.REDACTED, Personal.REDACTED) : change.inForce());
            }
        });
        return shown;
    }
}
