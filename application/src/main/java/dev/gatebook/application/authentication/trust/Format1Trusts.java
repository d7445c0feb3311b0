package dev.gatebook.application.authentication.trust;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.authentication.trust.DeviceTrust;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Comparator;
import java.util.List;

/** Format 1 kept a user's trusted devices in one transient record. They serve from there until they are ended or expire. */
final class Format1Trusts {
    record StoredTrustList(@StoredAs("trusts") Personal<List<DeviceTrust>> trusts) {
        List<DeviceTrust> known() {
            return requireNonNullElse(trusts.value(), List.of());
        }
    }

    private Format1Trusts() {}

    static TransientRecord<StoredTrustList> recordOf(UserId user) {
        return new TransientRecord<>("trusted_devices", user.value(), StoredTrustList.class);
    }

    static List<DeviceTrust> read(LedgerTransaction transaction, UserId user) {
        StoredTrustList kept = transaction.transients().read(recordOf(user));
        return kept == null ? List.of() : kept.known();
    }

    static void forget(LedgerTransaction transaction, UserId user, List<String> ended) {
        List<DeviceTrust> all = read(transaction, user);
        List<DeviceTrust> rest = all.stream()
                .filter(trust -> !ended.contains(trust.device().id()))
                .toList();
        if (rest.size() < all.size()) {
            rest.stream()
                    .map(trust -> trust.device().trustedUntil())
                    .max(Comparator.naturalOrder())
                    .ifPresentOrElse(
                            last -> transaction
                                    .transients()
                                    .put(
                                            recordOf(user),
                                            new StoredTrustList(new Personal<>(Owner.user(user), rest)),
                                            last),
                            () -> transaction.transients().remove(recordOf(user)));
        }
    }
}
