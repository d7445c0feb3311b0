package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.Patch;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GroupTest {
    private static final Authority OWNER = new Authority(List.of(Scope.EVERYTHING));
    private static final Authority READER = new Authority(Scope.split("users:read"));
    private static final GroupId ID = new GroupId("grp_1");
    private static final GroupDefinition READING = definition("Support", "users:read");
    private static final GroupDefinition WRITING = definition("Support", "users:read users:write");
    private static final GroupCreated CREATED = new GroupCreated(ID, READING);

    private final AggregateScenario group = new AggregateScenario(Group.class);

    @Test
    void aHolderOfItsScopesCreatesAGroup() {
        group.given().when(new CreateGroup(ID, READING, READER)).records(CREATED);
    }

    @Test
    void nobodyCreatesAGroupWithAManagementScopeThatTheyLack() {
        group.given().when(new CreateGroup(ID, WRITING, READER)).refuses("insufficient_scope");
        group.given().when(new CreateGroup(ID, definition("All", "*"), READER)).refuses("insufficient_scope");
    }

    @Test
    void aCustomScopeNeedNotBeHeldToBeHandedOut() {
        GroupDefinition custom = definition("Shop", "orders:read");
        group.given().when(new CreateGroup(ID, custom, READER)).records(new GroupCreated(ID, custom));
    }

    @Test
    void aHolderOfAScopeAddsIt() {
        group.given(CREATED)
                .when(scopes(OWNER, "users:read", "users:write"))
                .records(new GroupUpdated(ID, READING, WRITING))
                .answers(WRITING);
    }

    @Test
    void nobodyAddsAManagementScopeThatTheyLack() {
        group.given(CREATED).when(scopes(READER, "users:read", "users:write")).refuses("insufficient_scope");
    }

    @Test
    void aScopeThatWasTakenAwayIsNotPutBackWithoutHoldingIt() {
        group.given(new GroupCreated(ID, WRITING), new GroupUpdated(ID, WRITING, READING))
                .when(scopes(READER, "users:read", "users:write"))
                .refuses("insufficient_scope");
    }

    @Test
    void keepingOrRemovingAScopeDoesNotNeedIt() {
        group.given(new GroupCreated(ID, WRITING))
                .when(rename("Help"))
                .records(new GroupUpdated(ID, WRITING, definition("Help", "users:read users:write")));
        group.given(new GroupCreated(ID, WRITING))
                .when(scopes(READER, "users:read"))
                .records(new GroupUpdated(ID, WRITING, READING));
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        group.given(CREATED).when(rename("Support")).recordsNothing().answers(READING);
    }

    @Test
    void theNameCannotBeRemoved() {
        group.given(CREATED).when(rename(null)).refuses("validation_failed", "name");
    }

    @Test
    void theSlugCannotChange() {
        group.given(CREATED)
                .when(new EditGroup(ID, new Patch<>(new GroupForm("other", null, null, null), Set.of("slug")), OWNER))
                .refuses("validation_failed", "slug");
    }

    @Test
    void aDeletionRecordsTheLastDefinition() {
        group.given(CREATED, new GroupUpdated(ID, READING, WRITING))
                .when(new DeleteGroup(ID))
                .records(new GroupDeleted(ID, WRITING));
    }

    @Test
    void aDeletedGroupIsNotFound() {
        group.given(CREATED, new GroupDeleted(ID, READING)).when(rename("Help")).refuses("group_not_found");
        group.given(CREATED, new GroupDeleted(ID, READING))
                .when(new DeleteGroup(ID))
                .refuses("group_not_found");
    }

    private static GroupDefinition definition(String name, String scopes) {
        return new GroupDefinition("support", name, null, Scope.split(scopes));
    }

    private static EditGroup scopes(Authority by, String... scopes) {
        return new EditGroup(ID, new Patch<>(new GroupForm(null, null, null, List.of(scopes)), Set.of("scopes")), by);
    }

    private static EditGroup rename(String name) {
        return new EditGroup(ID, new Patch<>(new GroupForm(null, name, null, null), Set.of("name")), READER);
    }
}
