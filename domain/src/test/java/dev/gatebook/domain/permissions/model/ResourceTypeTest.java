package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.AggregateScenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResourceTypeTest {
    private static final TypeDefinition FIRST = definition("doc", "A document");
    private static final TypeDefinition SECOND = definition("doc", "A page");
    private static final TypeCreated CREATED = new TypeCreated(FIRST);
    private static final TypeDeleted DELETED = new TypeDeleted("doc");

    private final AggregateScenario type = new AggregateScenario(ResourceType.class);

    @Test
    void aFreeNameIsDefined() {
        type.given().when(new DefineType(FIRST)).records(CREATED);
    }

    @Test
    void aNameIsDefinedOnce() {
        type.given(CREATED).when(new DefineType(SECOND)).refuses("type_exists", "name");
    }

    @Test
    void theBuiltInTypesCannotBeDefined() {
        type.given().when(new DefineType(definition("user", null))).refuses("type_exists", "name");
        type.given().when(new DefineType(definition("group", null))).refuses("type_exists", "name");
    }

    @Test
    void aDeletedNameCanBeDefinedAgain() {
        type.given(CREATED, DELETED).when(new DefineType(SECOND)).records(new TypeCreated(SECOND));
    }

    @Test
    void aRedefinitionRecordsBothDefinitions() {
        type.given(CREATED).when(new RedefineType(SECOND)).records(new TypeUpdated(FIRST, SECOND));
    }

    @Test
    void theCurrentDefinitionAgainRecordsNothing() {
        type.given(CREATED, new TypeUpdated(FIRST, SECOND))
                .when(new RedefineType(SECOND))
                .recordsNothing();
    }

    @Test
    void aTypeIsDeleted() {
        type.given(CREATED).when(new DeleteType("doc")).records(DELETED);
    }

    @Test
    void aDeletedTypeIsNotFound() {
        type.given(CREATED, DELETED).when(new RedefineType(SECOND)).refuses("type_not_found");
        type.given(CREATED, DELETED).when(new DeleteType("doc")).refuses("type_not_found");
    }

    private static TypeDefinition definition(String name, String description) {
        return new TypeDefinition(name, description, List.of(), Map.of());
    }
}
