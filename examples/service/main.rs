//! A small user API on axum. It calls its own handlers in process, and prints its JSON schemas.

structx::registry!();

mod api;
mod model;

use axum::Router;
use axum::body::{Body, to_bytes};
use axum::http::Request;
use schemars::schema_for;
use tower::ServiceExt;

/// Sends `METHOD /path body`, and gives `status body`.
async fn send(router: &Router, request: &str) -> String {
    let mut words = request.splitn(3, ' ');
    let [method, path, body] = [(); 3].map(|()| words.next().unwrap_or(""));
    let request =
        Request::builder().method(method).uri(path).header("content-type", "application/json");
    let reply =
        router.clone().oneshot(request.body(Body::from(body.to_owned())).unwrap()).await.unwrap();
    let status = reply.status().as_u16();
    let body = to_bytes(reply.into_body(), usize::MAX).await.unwrap();
    format!("{status} {}", String::from_utf8_lossy(&body))
}

const REQUESTS: [&str; 10] = [
    r#"POST /users {"name":"north","emailAddress":"n@x","bio":"cold","address":{"city":"Oslo","zip":"0150"}}"#,
    r#"POST /users {"name":"south","emailAddress":"s@x","address":{"city":"Rome","zip":"00100"}}"#,
    r#"POST /users {"name":"","emailAddress":"e@x","address":{"city":"","zip":""}}"#,
    r#"PATCH /users/1 {"name":"polar","credit":900}"#,
    r#"PATCH /users/1 {"bio":null,"emailAddress":"p@x"}"#,
    r#"PATCH /users/1 {"address":{"city":"Bergen"}}"#,
    r#"PATCH /users/1 {"name":"lost","emailAddress":"nowhere"}"#,
    "GET /users/1",
    "GET /users/3",
    "GET /users?skip=1",
];

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let router = api::router();
    for request in REQUESTS {
        println!("{request}\n    {}", send(&router, request).await);
    }
    for (name, schema) in [
        ("NewUser", schema_for!(model::NewUser)),
        ("Patch", schema_for!(model::Patch)),
        ("Profile", schema_for!(model::Profile)),
        ("Failure", schema_for!(model::Failure)),
    ] {
        println!("\n{name}: {}", schema.as_value());
    }
}

#[tokio::test]
async fn each_request_gets_its_reply() {
    let replies: [&str; REQUESTS.len()] = [
        r#"201 {"id":1,"name":"north","emailAddress":"n@x","bio":"cold","credit":10,"address":{"city":"Oslo","zip":"0150"}}"#,
        r#"201 {"id":2,"name":"south","emailAddress":"s@x","bio":null,"credit":10,"address":{"city":"Rome","zip":"00100"}}"#,
        r#"422 {"error":"EmptyName"}"#,
        r#"200 {"id":1,"name":"polar","emailAddress":"n@x","bio":"cold","credit":10,"address":{"city":"Oslo","zip":"0150"}}"#,
        r#"200 {"id":1,"name":"polar","emailAddress":"p@x","bio":null,"credit":10,"address":{"city":"Oslo","zip":"0150"}}"#,
        r#"200 {"id":1,"name":"polar","emailAddress":"p@x","bio":null,"credit":10,"address":{"city":"Bergen","zip":"0150"}}"#,
        r#"422 {"error":{"BadEmail":"nowhere"}}"#,
        r#"200 {"id":1,"name":"polar","emailAddress":"p@x","bio":null,"credit":10,"address":{"city":"Bergen","zip":"0150"}}"#,
        r#"404 {"error":{"NoSuchUser":3}}"#,
        r#"200 [{"id":2,"name":"south"}]"#,
    ];
    let router = api::router();
    for (request, reply) in REQUESTS.into_iter().zip(replies) {
        assert_eq!(send(&router, request).await, reply, "{request}");
    }
}
