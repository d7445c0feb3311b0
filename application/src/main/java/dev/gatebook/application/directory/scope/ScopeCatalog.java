package dev.gatebook.application.directory.scope;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.scope.BuiltInDefinitions;
import dev.gatebook.domain.directory.scope.CustomScope;
import dev.gatebook.domain.directory.scope.DefineScope;
import dev.gatebook.domain.directory.scope.DeleteScope;
import dev.gatebook.domain.directory.scope.EditScope;
import dev.gatebook.domain.directory.scope.ScopeDefinition;
import dev.gatebook.domain.directory.scope.ScopeForm;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

/** The built-in scopes and a tenant's own, as one list. */
@ApplicationService
public final class ScopeCatalog {
    private final Ledger ledger;
    private final CustomScopes custom;

    public ScopeCatalog(Ledger ledger, CustomScopes custom) {
        this.ledger = ledger;
        this.custom = custom;
    }

    /** Makes the write depend on each scope being in the catalogue when it commits. */
    public static void requireKnown(LedgerTransaction transaction, String field, List<Scope> scopes) {
        for (Scope scope : scopes) {
            if (!BuiltInScopes.contains(scope)) {
                transaction.require(
                        new ScopePrecondition.Exists(scope),
                        Refusal.invalid(
                                "scope_unknown",
                                field,
                                "names " + scope.value() + ", which is not a scope of this tenant"));
            }
        }
    }

    public Mono<Page<ScopeView>> list(TenantId tenant, PageRequest page) {
        String after = requireNonNullElse(page.after(), "");
        return custom.list(tenant, page)
                .map(own -> page.page(
                        Stream.concat(
                                        BuiltInDefinitions.ALL.stream()
                                                .filter(scope ->
                                                        scope.name().value().compareTo(after) > 0),
                                        own.stream())
                                .sorted(Comparator.comparing(
                                        scope -> scope.name().value()))
                                .map(ScopeView::of)
                                .toList(),
                        scope -> scope.name().value()));
    }

    /** Those of the names that the catalogue has, in the order given. */
    public Mono<List<ScopeDefinition>> describe(TenantId tenant, List<Scope> names) {
        return custom.named(tenant, names)
                .map(own -> Stream.concat(BuiltInDefinitions.ALL.stream(), own.stream())
                        .filter(scope -> names.contains(scope.name()))
                        .sorted(Comparator.comparing(scope -> names.indexOf(scope.name())))
                        .toList());
    }

    public Mono<ScopeView> read(TenantId tenant, Scope name) {
        return describe(tenant, List.of(Scope.parse("name", name.value())))
                .flatMap(found ->
                        found.isEmpty() ? Mono.error(CustomScope.NOT_FOUND) : Mono.just(ScopeView.of(found.get(0))));
    }

    public Mono<ScopeView> define(RequestContext context, ScopeForm form) {
        ScopeDefinition definition = form.check();
        return ledger.run(context.origin(), transaction -> transaction.send(new DefineScope(definition)))
                .thenReturn(ScopeView.of(definition));
    }

    public Mono<ScopeView> edit(RequestContext context, Scope name, Patch<ScopeForm> patch) {
        return change(context, name, transaction -> transaction.send(new EditScope(name, patch)))
                .then(read(context.tenantId(), name));
    }

    public Mono<Void> delete(RequestContext context, Scope name) {
        return change(context, name, transaction -> {
            transaction.require(
                    new ScopePrecondition.Unused(name),
                    Refusal.conflict(
                            "scope_in_use",
                            "A role, a group or an application still has this scope. Remove it there first."));
            transaction.send(new DeleteScope(name));
        });
    }

    private Mono<Void> change(RequestContext context, Scope name, Consumer<LedgerTransaction> work) {
        return read(context.tenantId(), name)
                .flatMap(scope -> scope.builtIn()
                        ? Mono.error(
                                Refusal.malformed("not_applicable", "A built-in scope cannot be changed or deleted."))
                        : ledger.run(context.origin(), work));
    }
}
