package dev.gatebook.application.controlplane.organization;

import dev.gatebook.application.accounts.account.OrganizationExit;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.domain.controlplane.organization.MemberCommands;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;

@ApplicationService
final class DeletedMembers implements OrganizationExit {
    private final Organizations organizations;

    DeletedMembers(Organizations organizations) {
        this.organizations = organizations;
    }

    @Override
    public void leaveAll(LedgerTransaction transaction, UserId user) {
        Personal<String> reason = new Personal<>(Owner.TENANT, "The account was deleted.");
        transaction
                .await(organizations.all(user).collectList())
                .forEach(id ->
                        transaction.on(id).as(Actor.SYSTEM).send(new MemberCommands.Remove(id, user, reason, null)));
    }
}
