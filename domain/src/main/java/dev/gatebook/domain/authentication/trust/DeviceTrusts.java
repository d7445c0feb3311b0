package dev.gatebook.domain.authentication.trust;

import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The devices that one user has trusted, oldest first. A trust ends with its time, the password, or any factor of then. */
public record DeviceTrusts(UserId user, List<DeviceTrust> all) {
    private static final int MAX_DEVICES = 20;

    /** The oldest makes room. Backup codes do not count among the factors, since making new ones ends no trust. */
    public DeviceTrustChanged trust(
            TrustedDevice device, Fingerprint secret, @Nullable VaultRef password, List<Factor> factors) {
        DeviceTrust trust = new DeviceTrust(
                device,
                secret,
                password,
                factors.stream()
                        .filter(factor -> factor.kind() != FactorKind.BACKUP_CODES)
                        .map(Factor::id)
                        .toList());
        List<String> displaced = all.stream()
                .limit(Math.max(0, all.size() + 1 - MAX_DEVICES))
                .map(old -> old.device().id())
                .toList();
        return new DeviceTrustChanged(
                user, device.id(), device.trustedUntil(), new Personal<>(Owner.user(user), trust), displaced);
    }

    public DeviceTrustChanged revoke(String id) {
        if (all.stream()
                .map(DeviceTrust::device)
                .noneMatch(device -> device.id().equals(id))) {
            throw Refusal.notFound("device_not_found", "There is no such trusted device.");
        }
        return new DeviceTrustChanged(user, id, null, Personal.erased(), List.of());
    }

    /** The lifetime is the tenant's setting as it is now, so shortening it ends earlier trusts too. */
    public List<DeviceTrust> valid(@Nullable VaultRef password, List<Factor> factors, Duration lifetime, Instant now) {
        List<FactorId> enrolled = factors.stream().map(Factor::id).toList();
        return all.stream()
                .filter(trust -> now.isBefore(trust.device().trustedUntil())
                        && now.isBefore(trust.device().createdAt().plus(lifetime))
                        && Objects.equals(trust.password(), password)
                        && enrolled.containsAll(trust.factors()))
                .toList();
    }
}
