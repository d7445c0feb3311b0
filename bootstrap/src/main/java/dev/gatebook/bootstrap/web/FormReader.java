package dev.gatebook.bootstrap.web;

import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.Map;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.FormHttpMessageReader;
import org.springframework.util.MultiValueMap;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** Reads every form that is posted, within the limit on a body, and refuses one that is not well encoded. */
final class FormReader extends FormHttpMessageReader {
    private static final ResolvableType FIELDS =
            ResolvableType.forClassWithGenerics(MultiValueMap.class, String.class, String.class);

    FormReader() {
        setMaxInMemorySize(BodyLimitFilter.MAX_BODY_BYTES);
    }

    Mono<MultiValueMap<String, String>> fieldsOf(ReactiveHttpInputMessage message) {
        return readMono(FIELDS, message, Map.of());
    }

    /**
     * A handler reads its form while the writer of its reply waits for it. The context of that writer would release
     * each buffer of a form that is given up a second time.
     */
    @Override
    public Mono<MultiValueMap<String, String>> readMono(
            ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        return super.readMono(type, message, hints)
                .contextWrite(writers -> Context.empty())
                .onErrorMap(
                        failure -> failure instanceof IllegalArgumentException || failure instanceof DecodingException,
                        failure -> Parameters.invalid("The body is not valid form encoding."));
    }
}
