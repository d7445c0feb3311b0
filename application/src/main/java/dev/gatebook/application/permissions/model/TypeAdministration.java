package dev.gatebook.application.permissions.model;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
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

public final class TypeAdministration {
    private static final Pattern NAMES = Pattern.compile(ModelNames.NAME);

    private final Ledger ledger;
    private final PermissionRecords records;

    public TypeAdministration(Ledger ledger, PermissionRecords records) {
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

    public Mono<TypeView> define(RequestContext call, TypeForm form) {
        TypeDefinition type = form.check();
        return ledger.write(call.origin(), write -> {
                    write.send(new DefineType(type));
                    ModelChanges.checkNew(type, write.relations());
                    return write.recordedAt();
                })
                .map(time -> TypeView.of(type, time.get(), time.get()));
    }

    public Mono<TypeView> edit(RequestContext call, String name, Patch<TypeForm> patch) {
        return ledger.run(call.origin(), write -> {
                    StoredRelations stored = write.relations();
                    TypeDefinition type = stored.model().definition(name).patched(patch);
                    ModelChanges.checkChanged(type, stored);
                    write.send(new RedefineType(type));
                })
                .then(read(call.tenantId(), name));
    }

    public Mono<Void> delete(RequestContext call, String name) {
        return ledger.run(call.origin(), write -> {
            ModelChanges.checkDeleted(name, write.relations());
            write.send(new DeleteType(name));
        });
    }
}
