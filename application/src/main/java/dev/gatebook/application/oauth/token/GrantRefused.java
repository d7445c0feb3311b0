package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.oauth.token.ExchangeLineage;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;

/** A refusal, with what its grant had learned by then for the ledger's entry. */
public final class GrantRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Refusal refusal;
    final transient @Nullable UserId user;
    final transient @Nullable ExchangeLineage lineage;
    final boolean needsEntry;

    private GrantRefused(
            Refusal refusal, @Nullable UserId user, @Nullable ExchangeLineage lineage, boolean needsEntry) {
        super(null, null, false, false);
        this.refusal = refusal;
        this.user = user;
        this.lineage = lineage;
        this.needsEntry = needsEntry;
    }

    public static GrantRefused of(Refusal refusal, @Nullable UserId user) {
        return new GrantRefused(refusal, user, null, true);
    }

    public static GrantRefused ofExchange(Refusal refusal, ExchangeLineage lineage) {
        return new GrantRefused(refusal, lineage.userId(), lineage, true);
    }

    /** For one that is in the ledger already, or is no failure. */
    public static GrantRefused withoutEntry(Refusal refusal) {
        return new GrantRefused(refusal, null, null, false);
    }
}
