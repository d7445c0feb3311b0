package dev.gatebook.application.permissions.model;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.permissions.model.ResourceCreated;
import dev.gatebook.domain.permissions.model.ResourceDeleted;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.ResourceUpdated;
import dev.gatebook.domain.permissions.model.StoredRelations;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

@ApplicationService
public final class ResourceAdministration {
    private static final String ATTRIBUTES = "attributes";

    public record Form(
            @Nullable String type,
            @Nullable String externalId,
            @Nullable Map<String, Object> attributes) {}

    public record Edit(@Nullable Map<String, Object> attributes) {}

    private final RelationReader relationReader;
    private final Ledger ledger;
    private final PermissionRecords records;
    private final TypeAdministration types;

    public ResourceAdministration(
            Ledger ledger, PermissionRecords records, TypeAdministration types, RelationReader relationReader) {
        this.relationReader = relationReader;
        this.ledger = ledger;
        this.records = records;
        this.types = types;
    }

    public Mono<Page<ResourceView>> list(
            TenantId tenant, @Nullable String type, @Nullable String cursor, @Nullable Integer limit) {
        PageRequest page = PageRequest.parse(cursor, limit, ResourceView.KEYS);
        return (type == null ? Mono.empty() : types.read(tenant, type))
                .then(records.resources(tenant, type, page))
                .map(found -> page.page(found, ResourceView::key));
    }

    public Mono<ResourceView> read(TenantId tenant, ResourceRef resource) {
        return records.resource(tenant, resource)
                .switchIfEmpty(
                        Mono.defer(() -> types.read(tenant, resource.type()).then(Mono.error(ResourceRef.NOT_FOUND))));
    }

    /** A relation may have registered the resource first, so it is no fault that it exists, unless attributes would be lost. */
    public Mono<ResourceView> register(RequestContext context, Form form) {
        ResourceRef resource = ResourceRef.parse(form.type(), form.externalId());
        Map<String, Object> attributes = FreeForm.object(ATTRIBUTES, form.attributes());
        return ledger.run(context.origin(), transaction -> {
                    Map<String, Object> current = attributesOf(transaction, resource);
                    if (current == null) {
                        transaction.record(new ResourceCreated(resource, attributes));
                    } else if (!attributes.isEmpty() && !attributes.equals(current)) {
                        if (!current.isEmpty()) {
                            throw Refusal.conflict(
                                    "resource_exists",
                                    "This resource exists with other attributes. Change them with PATCH.");
                        }
                        transaction.record(new ResourceUpdated(resource, current, attributes));
                    }
                })
                .then(read(context.tenantId(), resource));
    }

    public Mono<ResourceView> edit(RequestContext context, ResourceRef resource, Patch<Edit> patch) {
        Map<String, Object> sent = patch.pick(ATTRIBUTES, Edit::attributes, Map.of());
        return ledger.run(context.origin(), transaction -> {
                    Map<String, Object> before = existing(transaction, resource);
                    Map<String, Object> after =
                            FreeForm.object(ATTRIBUTES, sent == null ? null : FreeForm.merge(before, sent));
                    if (!after.equals(before)) {
                        transaction.record(new ResourceUpdated(resource, before, after));
                    }
                })
                .then(read(context.tenantId(), resource));
    }

    public Mono<Void> delete(RequestContext context, ResourceRef resource) {
        return ledger.run(context.origin(), transaction -> {
            existing(transaction, resource);
            transaction.record(new ResourceDeleted(resource));
        });
    }

    private Map<String, Object> existing(LedgerTransaction transaction, ResourceRef resource) {
        return Optional.ofNullable(attributesOf(transaction, resource)).orElseThrow(() -> ResourceRef.NOT_FOUND);
    }

    private @Nullable Map<String, Object> attributesOf(LedgerTransaction transaction, ResourceRef resource) {
        StoredRelations stored = relationReader.within(transaction);
        stored.model().definition(resource.type());
        return stored.attributesOf(resource);
    }
}
