package dev.gatebook.bootstrap.web;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.permissions.evaluation.PermissionChecks;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.permissions.evaluation.Reason;
import dev.gatebook.domain.permissions.model.RelationDefinition;
import dev.gatebook.domain.permissions.model.Rewrite;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.persistence.shared.json.ValueModule;
import java.util.stream.Stream;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.type.LogicalType;

/** JSON as the API speaks it: names in snake case, no unknown or repeated field, and no guessing of types. */
final class WireJson {
    static final int MAX_DEPTH = 32;

    /** For objects whose fields depend on their kind. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private interface WithoutNulls {}

    @SuppressWarnings("UnusedMethod") // Jackson reads their annotations.
    private interface OptionalFindings {
        @JsonInclude(JsonInclude.Include.NON_NULL)
        Long pruned();

        @JsonInclude(JsonInclude.Include.NON_NULL)
        Verification.Finding checkpoint();
    }

    @SuppressWarnings("UnusedMethod") // Jackson reads their annotations.
    private interface FlatUser {
        @JsonUnwrapped
        Profile profile();

        @JsonUnwrapped
        UserView.Status status();

        @JsonUnwrapped
        UserView.Access access();

        @JsonUnwrapped
        UserView.Times times();
    }

    private WireJson() {}

    public static JsonMapper mapper() {
        return JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(MAX_DEPTH)
                                .build())
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .build())
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .changeDefaultVisibility(visible -> visible.withIsGetterVisibility(Visibility.NONE))
                .enable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .withCoercionConfig(
                        LogicalType.Textual,
                        text -> Stream.of(
                                        CoercionInputShape.Integer,
                                        CoercionInputShape.Float,
                                        CoercionInputShape.Boolean)
                                .forEach(shape -> text.setCoercion(shape, CoercionAction.Fail)))
                // A secret that a reply does not carry is left out, not null.
                .withConfigOverride(
                        Secret.class,
                        secret -> secret.setIncludeAsProperty(
                                JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null)))
                .addMixIn(Rewrite.class, WithoutNulls.class)
                .addMixIn(RelationDefinition.class, WithoutNulls.class)
                .addMixIn(SubjectRef.Form.class, WithoutNulls.class)
                .addMixIn(Reason.class, WithoutNulls.class)
                .addMixIn(PermissionChecks.BatchAnswer.class, WithoutNulls.class)
                .addMixIn(UserView.class, FlatUser.class)
                .addMixIn(Verification.class, OptionalFindings.class)
                .addModule(new ValueModule())
                .addModule(new SimpleModule("patch").addDeserializer(Patch.class, new PatchReader(null)))
                .build();
    }
}
