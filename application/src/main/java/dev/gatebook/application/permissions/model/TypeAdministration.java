package dev.gatebook.application.permissions.model;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.permissions.model.DefineType;
import dev.gatebook.domain.permissions.model.DeleteType;
import dev.gatebook.domain.permissions.model.ModelChanges;
import dev.gatebook.domain.permissions.model.ModelNames;
import dev.gatebook.domain.permissions.model.RedefineType;
import dev.gatebook.domain.permissions.model.ResourceType;
import dev.gatebook.domain.permissions.model.StoredRelations;
import dev.gatebook.domain.permissions.model.TypeDefinition;
import dev.gatebook.domain.permissions.model.TypeForm;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Patch;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

@ApplicationService
public final class TypeAdministration {
    private static final Pattern NAMES = Pattern.compile(ModelNames.NAME);

    private final RelationReader relationReader;
    private final Ledger ledger;
    private final PermissionRecords records;

    public TypeAdministration(Ledger ledger, PermissionRecords records, RelationReader relationReader) {
        this.relationReader = relationReader;
        this.ledger = ledger;
        this.records = records;
    }

    public Mono<Page<TypeView>> list(TenantId tenant, @Nullable String cursor, @Nullable Integer limit) {
        PageRequest page = PageRequest.parse(cursor, limit, NAMES);
        return records.types(tenant, page).map(found -> page.page(found, TypeView::name));
    }

    public Mono<TypeView> read(TenantId tenant, String name) {
        return records.type(tenant, name).switchIfEmpty(Mono.error(() -> ResourceType.notFound(name)));
    }

    public Mono<TypeView> define(RequestContext context, TypeForm form) {
        TypeDefinition type = form.check();
        return ledger.write(context.origin(), transaction -> {
                    transaction.send(new DefineType(type));
                    ModelChanges.checkNew(type, relationReader.within(transaction));
                    return transaction.recordedAt();
                })
                .map(time -> TypeView.of(type, time.get(), time.get()));
    }

    public Mono<TypeView> edit(RequestContext context, String name, Patch<TypeForm> patch) {
        return ledger.run(context.origin(), transaction -> {
                    StoredRelations stored = relationReader.within(transaction);
                    TypeDefinition type = stored.model().definition(name).patched(patch);
                    ModelChanges.checkChanged(type, stored);
                    transaction.send(new RedefineType(type));
                })
                .then(read(context.tenantId(), name));
    }

    public Mono<Void> delete(RequestContext context, String name) {
        return ledger.run(context.origin(), transaction -> {
            ModelChanges.checkDeleted(name, relationReader.within(transaction));
            transaction.send(new DeleteType(name));
        });
    }
}
