package dev.gatebook.application.accounts.account;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.shared.id.UserId;

/** Takes an account of the tenant system out of its organizations, in the write that deletes it. */
public interface OrganizationExit {
    /** An owner is refused, until they have handed over. */
    void leaveAll(LedgerTransaction transaction, UserId user);
}
