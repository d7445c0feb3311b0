package dev.gatebook.domain.directory.role;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.Patch;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RoleTest {
    private static final Authority OWNER = new Authority(List.of(Scope.EVERYTHING));
    private static final Authority READER = new Authority(Scope.split("users:read"));
    private static final RoleId ID = new RoleId("rol_1");
    private static final RoleDefinition READING = definition("Support", "users:read");
    private static final RoleDefinition WRITING = definition("Support", "users:read users:write");
    private static final RoleCreated CREATED = new RoleCreated(ID, READING);

    private final AggregateScenario role = new AggregateScenario(Role.class);

    @Test
    void aHolderOfItsScopesCreatesARole() {
        role.given().when(new CreateRole(ID, READING, READER)).records(CREATED);
    }

    @Test
    void nobodyCreatesARoleWithAManagementScopeThatTheyLack() {
        role.given().when(new CreateRole(ID, WRITING, READER)).refuses("insufficient_scope");
        role.given().when(new CreateRole(ID, definition("All", "*"), READER)).refuses("insufficient_scope");
    }

    @Test
    void aCustomScopeNeedNotBeHeldToBeHandedOut() {
        RoleDefinition custom = definition("Shop", "orders:read");
        role.given().when(new CreateRole(ID, custom, READER)).records(new RoleCreated(ID, custom));
    }

    @Test
    void aHolderOfAScopeAddsIt() {
        role.given(CREATED)
                .when(scopes(OWNER, "users:read", "users:write"))
                .records(new RoleUpdated(ID, READING, WRITING))
                .answers(new RoleUpdated(ID, READING, WRITING));
    }

    @Test
    void nobodyAddsAManagementScopeThatTheyLack() {
        role.given(CREATED).when(scopes(READER, "users:read", "users:write")).refuses("insufficient_scope");
    }

    @Test
    void aScopeThatWasTakenAwayIsNotPutBackWithoutHoldingIt() {
        role.given(new RoleCreated(ID, WRITING), new RoleUpdated(ID, WRITING, READING))
                .when(scopes(READER, "users:read", "users:write"))
                .refuses("insufficient_scope");
    }

    @Test
    void keepingOrRemovingAScopeDoesNotNeedIt() {
        role.given(new RoleCreated(ID, WRITING))
                .when(rename("Help"))
                .records(new RoleUpdated(ID, WRITING, definition("Help", "users:read users:write")));
        role.given(new RoleCreated(ID, WRITING))
                .when(scopes(READER, "users:read"))
                .records(new RoleUpdated(ID, WRITING, READING));
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        role.given(CREATED).when(rename("Support")).recordsNothing().answers(new RoleUpdated(ID, READING, READING));
    }

    @Test
    void theNameCannotBeRemoved() {
        role.given(CREATED).when(rename(null)).refuses("validation_failed", "name");
    }

    @Test
    void aDeletionRecordsTheLastDefinition() {
        role.given(CREATED, new RoleUpdated(ID, READING, WRITING))
                .when(new DeleteRole(ID))
                .records(new RoleDeleted(ID, WRITING));
    }

    @Test
    void aDeletedRoleIsNotFound() {
        role.given(CREATED, new RoleDeleted(ID, READING)).when(rename("Help")).refuses("role_not_found");
        role.given(CREATED, new RoleDeleted(ID, READING))
                .when(new DeleteRole(ID))
                .refuses("role_not_found");
    }

    private static RoleDefinition definition(String name, String scopes) {
        return new RoleDefinition(name, null, Scope.split(scopes));
    }

    private static EditRole scopes(Authority by, String... scopes) {
        return new EditRole(ID, new Patch<>(new RoleForm(null, null, List.of(scopes)), Set.of("scopes")), by);
    }

    private static EditRole rename(String name) {
        return new EditRole(ID, new Patch<>(new RoleForm(name, null, null), Set.of("name")), READER);
    }
}
