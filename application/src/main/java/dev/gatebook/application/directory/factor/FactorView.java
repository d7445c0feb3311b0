package dev.gatebook.application.directory.factor;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.factor.FactorUse;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Choice;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A factor as the API shows it. An address is masked, and only backup codes have a number remaining. */
public record FactorView(
        FactorId id,
        UserId userId,
        FactorKind type,
        String name,
        Status status,
        @Nullable String sentTo,
        @Nullable Integer remaining,
        Instant createdAt,
        @Nullable Instant lastUsedAt) {
    public enum Status implements Choice {
        PENDING,
        ACTIVE
    }

    public static FactorView of(Account account, Factor factor, Status status, @Nullable FactorUse last) {
        return new FactorView(
                factor.id(),
                account.id(),
                factor.kind(),
                factor.name(),
                status,
                factor.sentTo() == null ? null : factor.sentTo().masked(),
                factor.kind() == FactorKind.BACKUP_CODES ? account.factors().backupCodesLeft() : null,
                factor.createdAt(),
                last == null ? null : last.at());
    }
}
