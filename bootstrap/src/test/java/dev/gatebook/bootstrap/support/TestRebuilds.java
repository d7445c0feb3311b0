package dev.gatebook.bootstrap.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import tools.jackson.databind.JsonNode;

/** Rebuilds projections as an operator does. */
public final class TestRebuilds {
    public static final String PATH = "/api/v1/operator/projections";

    private TestRebuilds() {}

    public static void ofEverything(Http operator) {
        operator.post(PATH + "/rebuild", "{}").expect(202);
        assertThat(awaitLive(operator))
                .allSatisfy(projection ->
                        assertThat(projection.requiredAt("/progress/errors")).isEmpty());
    }

    /** Answers with the projections, once none is being rebuilt. */
    public static JsonNode awaitLive(Http operator) {
        return await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> operator.get(PATH).expect(200).data(),
                        all -> !all.findValuesAsString("state").contains("rebuilding"));
    }
}
