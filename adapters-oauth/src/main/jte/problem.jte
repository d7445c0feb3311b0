@import dev.gatebook.oauth.page.ProblemPage
@param ProblemPage page
@template.layout(title = "This request cannot go on", brand = "Gatebook", content = @`
  <p class="alert" role="alert">${page.message()}</p>
  <p class="lead">Go back to the application and try again. If it keeps happening, give its support these details.</p>
  <dl>
    <dt>Error</dt><dd>${page.code()}</dd>
    <dt>Request</dt><dd>${page.requestId()}</dd>
  </dl>
`)
