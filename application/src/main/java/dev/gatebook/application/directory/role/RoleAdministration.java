package dev.gatebook.application.directory.role;

import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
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

public final class RoleAdministration {
    private static final Refusal NAME_TAKEN =
            new Refusal(Refusal.Kind.CONFLICT, "role_exists", "A role with this name already exists.", "name");

    private final Ledger ledger;
    private final Roles roles;
    private final Mint mint;

    public RoleAdministration(Ledger ledger, Roles roles, Mint mint) {
        this.ledger = ledger;
        this.roles = roles;
        this.mint = mint;
    }

    public Mono<RoleView> create(RequestContext call, RoleForm form) {
        RoleDefinition definition = form.check();
        RoleId id = new RoleId(mint.id(RoleId.PREFIX));
        return ledger.run(call.origin(), write -> {
                    write.send(new CreateRole(id, definition, call.caller().authority()));
                    ScopeCatalog.requireKnown(write, "scopes", definition.scopes());
                    claimName(write, definition);
                })
                .then(read(call, id));
    }

    public Mono<RoleView> read(RequestContext call, RoleId id) {
        return roles.find(call.tenantId(), id).switchIfEmpty(Mono.error(Role.NOT_FOUND));
    }

    public Mono<RoleView> edit(RequestContext call, RoleId id, Patch<RoleForm> patch) {
        return read(call, id)
                .then(ledger.run(call.origin(), write -> {
                    RoleUpdated edit =
                            write.decide(new EditRole(id, patch, call.caller().authority()));
                    ScopeCatalog.requireKnown(write, "scopes", edit.after().scopes());
                    if (!edit.after().uniqueName().equals(edit.before().uniqueName())) {
                        claimName(write, edit.after());
                    }
                }))
                .then(read(call, id));
    }

    public Mono<Void> delete(RequestContext call, RoleId id) {
        return read(call, id).then(ledger.run(call.origin(), write -> write.send(new DeleteRole(id))));
    }

    private static void claimName(LedgerTransaction write, RoleDefinition definition) {
        write.require(Precondition.Kind.ROLE_NAME_FREE.of(definition::uniqueName), NAME_TAKEN);
    }
}
