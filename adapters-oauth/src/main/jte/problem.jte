@import dev.gatebook.oauth.page.ProblemPage
@param ProblemPage page
@template.layout(title = "That did not work", brand = "", content = @`
  <p class="lead">Go back to the application and try again. If it keeps happening, give its support these details.</p>
  <dl>
    <dt>Cause</dt><dd role="alert">${page.message()}</dd>
    <dt>Error</dt><dd><code>${page.code()}</code></dd>
    <dt>Request</dt><dd><code>${page.requestId()}</code></dd>
  </dl>
`)
