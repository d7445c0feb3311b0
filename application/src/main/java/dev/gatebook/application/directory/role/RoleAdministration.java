package dev.gatebook.application.directory.role;

import dev.gatebook.application.directory.membership.BundlePrecondition;
import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.role.CreateRole;
import dev.gatebook.domain.directory.role.DeleteRole;
import dev.gatebook.domain.directory.role.EditRole;
import dev.gatebook.domain.directory.role.Role;
import dev.gatebook.domain.directory.role.RoleDefinition;
import dev.gatebook.domain.directory.role.RoleForm;
import dev.gatebook.domain.directory.role.RoleUpdated;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import reactor.core.publisher.Mono;

@ApplicationService
public final class RoleAdministration {
    private static final Refusal NAME_TAKEN =
            new Refusal(Refusal.Kind.CONFLICT, "role_exists", "A role with this name already exists.", "name");

    private final Ledger ledger;
    private final Roles roles;
    private final IdGenerator ids;

    public RoleAdministration(Ledger ledger, Roles roles, IdGenerator ids) {
        this.ledger = ledger;
        this.roles = roles;
        this.ids = ids;
    }

    public Mono<RoleView> create(RequestContext context, RoleForm form) {
        RoleDefinition definition = form.check();
        RoleId id = new RoleId(ids.next(RoleId.PREFIX));
        return ledger.run(context.origin(), transaction -> {
                    transaction.send(
                            new CreateRole(id, definition, context.caller().authority()));
                    ScopeCatalog.requireKnown(transaction, "scopes", definition.scopes());
                    claimName(transaction, definition);
                })
                .then(read(context, id));
    }

    public Mono<RoleView> read(RequestContext context, RoleId id) {
        return roles.find(context.tenantId(), id).switchIfEmpty(Mono.error(Role.NOT_FOUND));
    }

    public Mono<RoleView> edit(RequestContext context, RoleId id, Patch<RoleForm> patch) {
        return read(context, id)
                .then(ledger.run(context.origin(), transaction -> {
                    RoleUpdated edit = transaction.decide(
                            new EditRole(id, patch, context.caller().authority()));
                    ScopeCatalog.requireKnown(
                            transaction, "scopes", edit.after().scopes());
                    if (!edit.after().uniqueName().equals(edit.before().uniqueName())) {
                        claimName(transaction, edit.after());
                    }
                }))
                .then(read(context, id));
    }

    public Mono<Void> delete(RequestContext context, RoleId id) {
        return read(context, id)
                .then(ledger.run(context.origin(), transaction -> transaction.send(new DeleteRole(id))));
    }

    private static void claimName(LedgerTransaction transaction, RoleDefinition definition) {
        transaction.require(new BundlePrecondition.RoleNameFree(definition.uniqueName()), NAME_TAKEN);
    }
}
