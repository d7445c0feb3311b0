package dev.gatebook.domain.permissions;

import dev.gatebook.domain.permissions.model.RelationCreated;
import dev.gatebook.domain.permissions.model.RelationDeleted;
import dev.gatebook.domain.permissions.model.RelationTuple;
import dev.gatebook.domain.permissions.model.ResourceCreated;
import dev.gatebook.domain.permissions.model.ResourceDeleted;
import dev.gatebook.domain.permissions.model.ResourceType;
import dev.gatebook.domain.permissions.model.ResourceUpdated;
import dev.gatebook.domain.permissions.model.TypeCreated;
import dev.gatebook.domain.permissions.model.TypeDeleted;
import dev.gatebook.domain.permissions.model.TypeUpdated;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.List;

public final class PermissionsModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                RelationCreated.class,
                RelationDeleted.class,
                ResourceCreated.class,
                ResourceDeleted.class,
                ResourceUpdated.class,
                TypeCreated.class,
                TypeDeleted.class,
                TypeUpdated.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(ResourceType.class, RelationTuple.class);
    }
}
