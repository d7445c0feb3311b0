package dev.gatebook.bootstrap.web;

import dev.gatebook.application.audit.proof.LedgerProofs;
import dev.gatebook.application.authentication.passwordless.OneTimeCodeRequest;
import dev.gatebook.application.authentication.session.UserAgents;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.message.MailRenderer;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.domain.audit.subscription.DeliveryChannel;
import dev.gatebook.domain.authentication.federation.ProviderPreset;
import dev.gatebook.domain.authentication.trust.TrustedDevice;
import dev.gatebook.domain.directory.invitation.OpenInvitation;
import dev.gatebook.domain.permissions.evaluation.SubjectChecks;
import dev.gatebook.domain.permissions.model.RelationOperation;
import dev.gatebook.domain.protection.flow.ActionResult;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import dev.gatebook.domain.tenancy.tenant.ArchiveReceipt;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import java.util.Map;

/** Generated clients take their class names from the schemas, so a schema keeps its name when its Java class is renamed. */
final class SchemaNames {
    private static final Map<Class<?>, String> PUBLISHED = Map.ofEntries(
            Map.entry(ActionResult.class, "StepResult"),
            Map.entry(ArchiveReceipt.class, "Archive"),
            Map.entry(DeliveryChannel.class, "Channel"),
            Map.entry(GeoLocations.class, "Places"),
            Map.entry(LedgerProofs.class, "Proofs"),
            Map.entry(MailRenderer.class, "Stationery"),
            Map.entry(OpenInvitation.class, "InvitationBookOpenInvitation"),
            Map.entry(TrustedDevice.class, "TrustedDevicesDevice"),
            Map.entry(MessageKind.class, "LetterKind"),
            Map.entry(OneTimeCodeRequest.class, "CodeOrder"),
            Map.entry(ProviderPreset.class, "Preset"),
            Map.entry(RelationOperation.class, "Operation"),
            Map.entry(SagaStep.class, "Step"),
            Map.entry(StaffMembers.class, "StaffRoll"),
            Map.entry(SubjectChecks.class, "Checks"),
            Map.entry(UserAgents.class, "Devices"));

    private static final Map<String, String> TAGS = Map.of("MailPreview", "Branding", "AccountSignIn", "OwnDoor");

    private SchemaNames() {}

    static String of(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return (outer == null ? "" : of(outer)) + PUBLISHED.getOrDefault(type, type.getSimpleName());
    }

    /** An operation keeps its tag when its controller is renamed or split. */
    static String tagOf(Class<?> controller) {
        String name = controller.getSimpleName().replace("Controller", "");
        return TAGS.getOrDefault(name, name);
    }
}
