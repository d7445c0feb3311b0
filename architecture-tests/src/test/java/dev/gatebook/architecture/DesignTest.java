package dev.gatebook.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.lang.syntax.elements.GivenClassesConjunction;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.authentication.session.StartSession;
import dev.gatebook.domain.clients.client.Application;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.oauth.token.RefreshFamily;
import dev.gatebook.domain.permissions.model.RelationTuple;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.tenancy.tenant.Tenant;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.RequestMapping;

class DesignTest {
    private static final Blocking BLOCKING = new Blocking(
            Set.of(
                    // The main thread, while the node starts and stops.
                    "bootstrap.ServeCommand",
                    "bootstrap.command.Api",
                    "bootstrap.server.Server",
                    "bootstrap.server.FirstRunFile",
                    "bootstrap.server.RestoreCompletion",
                    "bootstrap.server.Storage",
                    "bootstrap.maintenance.BackupCommand",
                    "bootstrap.maintenance.RestoreCommand",
                    "bootstrap.maintenance.RecoverCommand",
                    "persistence.shared.database.Database",
                    "persistence.shared.database.ForeignGrants",
                    "persistence.shared.embedded.EmbeddedPostgres",
                    "persistence.audit.rebuild.Rebuild",
                    // The ledger's workers and writers.
                    "persistence.shared.ledger.DraftTransaction",
                    "persistence.shared.ledger.DraftVault",
                    "persistence.shared.ledger.DraftTransients",
                    "persistence.shared.ledger.LedgerStorageEngine",
                    "persistence.shared.writer.WriterPartition",
                    // Threads or a scheduler of their own.
                    "rest.outbound.audit.subscription.KafkaProducers",
                    "bootstrap.metrics.MetricsPort",
                    "persistence.audit.archive.ArchiveStore",
                    "persistence.audit.proof.ChainProofQueries",
                    "persistence.shared.database.BorrowedConnection",
                    "persistence.audit.history.HistoricalGraph",
                    "persistence.audit.history.HistoricalQueries",
                    "persistence.audit.retention.LedgerPruner",
                    "persistence.shared.cache.ChangeFeed",
                    "persistence.shared.job.JobRunner",
                    "persistence.shared.transientstate.ExpiredRecordSweep",
                    "persistence.permissions.model.CheckedRelations",
                    "persistence.permissions.model.StoredGraph",
                    "persistence.permissions.index.IndexedGraphs",
                    "persistence.permissions.index.IndexLoader"),
            Set.of(
                    "persistence.audit.archive.ArchivedChain",
                    "persistence.audit.proof.ChainSource",
                    "persistence.audit.proof.ChainVerifier",
                    "persistence.audit.proof.ChainWalk",
                    "persistence.audit.retention.Pruning",
                    "persistence.audit.retention.PrunedRows",
                    "persistence.audit.rebuild.TableCopy",
                    "persistence.permissions.model.TimeLimit",
                    "persistence.shared.projection.ScratchTables",
                    "persistence.shared.database.Installation",
                    "persistence.shared.database.NodeFence",
                    "persistence.shared.database.DatabaseMetrics",
                    "persistence.shared.database.ReadPool",
                    "persistence.shared.database.WritePool",
                    "persistence.audit.backup.Backup",
                    "persistence.audit.backup.Restore",
                    "persistence.shared.vault.MasterKeyRotation",
                    "persistence.shared.database.Jdbc",
                    "persistence.shared.embedded.Programs",
                    "persistence.shared.event.StoredEvent",
                    "persistence.shared.ledger.Draft",
                    "persistence.permissions.model.Lookup",
                    "persistence.permissions.model.Models",
                    "persistence.permissions.model.RelationChecker",
                    "persistence.permissions.model.Snapshots",
                    "persistence.permissions.index.IndexReader",
                    "persistence.shared.projection.Statements",
                    "persistence.shared.transientstate.TransientRecordStore",
                    "persistence.shared.vault.KeyStore",
                    "persistence.shared.vault.MasterKey",
                    "persistence.shared.writer.BatchCommit",
                    "persistence.shared.writer.PreconditionQuery",
                    "persistence.shared.writer.Heads"));

    @ParameterizedTest
    @ValueSource(
            classes = {
                Tenant.class,
                User.class,
                Application.class,
                Session.class,
                RelationTuple.class,
                RefreshFamily.class
            })
    void theCoreAggregatesHaveAnIdentityAndHandleCommands(Class<?> aggregate) {
        assertThat(Product.CLASSES.get(aggregate).getMembers())
                .anyMatch(member -> member.isAnnotatedWith(AggregateIdentifier.class))
                .anyMatch(member -> member.isAnnotatedWith(CommandHandler.class));
    }

    @Test
    void commandsAreRecords() {
        every(Command.class).should().beRecords().check(Product.CLASSES);
    }

    @Test
    void eventsAreRecords() {
        every(DomainEvent.class).should().beRecords().check(Product.CLASSES);
    }

    @Test
    void everyEventIsInTheCatalogUnderANameOfItsOwn() {
        every(DomainEvent.class)
                .should(Conditions.beInTheCatalog())
                .andShould(Conditions.haveAStoredNameOfTheirOwn())
                .check(Product.CLASSES);
    }

    @Test
    void noEventHoldsASecretOrPersonalDataInTheClear() {
        every(DomainEvent.class)
                .should(Conditions.holdNoSecretAndNoPersonalDataInTheClear())
                .check(Product.CLASSES);
    }

    @Test
    void nothingBlocksOnAnEventLoop() {
        classes().should(BLOCKING.notBlockAnEventLoop()).check(Product.CLASSES);
    }

    @Test
    void everyClassThatMayBlockDoes() {
        assertThat(Product.CLASSES.stream()
                        .filter(type -> BLOCKING.callsIn(type).findAny().isPresent())
                        .map(Blocking::nameOf))
                .containsAll(BLOCKING.ownThreads())
                .containsAll(BLOCKING.tools());
    }

    @Test
    void onlySignInStartsASession() {
        classes()
                .should(Conditions.leaveConstructing(StartSession.class, SignIn.class))
                .andShould(Conditions.leaveConstructing(SignedIn.class, Session.class))
                .check(Product.CLASSES);
        assertThat(Product.CLASSES.get(StartSession.class).getConstructorCallsToSelf())
                .isNotEmpty();
    }

    @Test
    void everyRouteDeclaresItsAccess() {
        methods()
                .that()
                .areMetaAnnotatedWith(RequestMapping.class)
                .should(Conditions.declareTheirAccessOnce())
                .check(Product.CLASSES);
    }

    @Test
    void noRouteIsAFunctionThatWouldPassByTheGate() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.web.reactive.function.server..")
                .check(Product.CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        classes().should(Conditions.beInANullMarkedPackage()).check(Product.CLASSES);
    }

    @Test
    void noClassIsNamedUtilHelperManagerOrImpl() {
        noClasses()
                .should()
                .haveNameMatching(".*(Util|Utility|Utilities|Helper|Manager|Impl)s?([^a-z].*)?")
                .check(Product.CLASSES);
    }

    private static GivenClassesConjunction every(Class<?> kind) {
        return classes().that().areAssignableTo(kind).and().areNotInterfaces();
    }
}
