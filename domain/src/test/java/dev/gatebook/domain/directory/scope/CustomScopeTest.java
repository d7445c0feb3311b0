package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.Patch;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CustomScopeTest {
    private static final Scope NAME = new Scope("orders:read");
    private static final ScopeDefinition ORDERS = new ScopeDefinition(NAME, "Orders", "Shop");
    private static final ScopeDefinition REWORDED = new ScopeDefinition(NAME, "Read orders", "Shop");
    private static final ScopeCreated CREATED = new ScopeCreated(ORDERS);
    private static final ScopeDeleted DELETED = new ScopeDeleted(NAME);

    private final AggregateScenario scope = new AggregateScenario(CustomScope.class);

    @Test
    void aFreeNameIsDefined() {
        scope.given().when(new DefineScope(ORDERS)).records(CREATED);
    }

    @Test
    void aNameIsDefinedOnce() {
        scope.given(CREATED).when(new DefineScope(REWORDED)).refuses("scope_exists", "name");
    }

    @Test
    void aBuiltInNameOrItsAliasIsTaken() {
        for (Scope name : Scope.split("openid me:read users:write audit-logs:read")) {
            scope.given()
                    .when(new DefineScope(new ScopeDefinition(name, null, null)))
                    .refuses("scope_exists", "name");
        }
    }

    @Test
    void aDeletedNameCanBeDefinedAgain() {
        scope.given(CREATED, DELETED).when(new DefineScope(REWORDED)).records(new ScopeCreated(REWORDED));
    }

    @Test
    void anEditKeepsWhatItDoesNotName() {
        scope.given(CREATED).when(describe("Read orders")).records(new ScopeUpdated(ORDERS, REWORDED));
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        scope.given(CREATED, new ScopeUpdated(ORDERS, REWORDED))
                .when(describe("Read orders"))
                .recordsNothing();
    }

    @Test
    void theNameCannotChange() {
        scope.given(CREATED)
                .when(new EditScope(NAME, new Patch<>(new ScopeForm("other", null, null), Set.of("name"))))
                .refuses("validation_failed", "name");
    }

    @Test
    void aScopeIsDeleted() {
        scope.given(CREATED).when(new DeleteScope(NAME)).records(DELETED);
    }

    @Test
    void aDeletedScopeIsNotFound() {
        scope.given(CREATED, DELETED).when(describe("Again")).refuses("scope_not_found");
        scope.given(CREATED, DELETED).when(new DeleteScope(NAME)).refuses("scope_not_found");
    }

    private static EditScope describe(String text) {
        return new EditScope(NAME, new Patch<>(new ScopeForm(null, text, null), Set.of("description")));
    }
}
