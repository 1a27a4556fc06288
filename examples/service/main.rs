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

const REQUESTS: [&str; 9] = [
    r#"POST /users {"name":"north","email":"n@example.com","bio":"cold"}"#,
    r#"POST /users {"name":"south","email":"s@example.com"}"#,
    r#"POST /users {"name":"","email":"e@example.com"}"#,
    r#"PATCH /users/1 {"name":"polar"}"#,
    r#"PATCH /users/1 {"bio":null}"#,
    r#"PATCH /users/1 {"name":"lost","email":"nowhere"}"#,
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
        r#"201 {"bio":"cold","email":"n@example.com","id":1,"name":"north"}"#,
        r#"201 {"bio":null,"email":"s@example.com","id":2,"name":"south"}"#,
        r#"422 {"error":"EmptyName"}"#,
        r#"200 {"bio":"cold","email":"n@example.com","id":1,"name":"polar"}"#,
        r#"200 {"bio":null,"email":"n@example.com","id":1,"name":"polar"}"#,
        r#"422 {"error":{"BadEmail":"nowhere"}}"#,
        r#"200 {"bio":null,"email":"n@example.com","id":1,"name":"polar"}"#,
        r#"404 {"error":{"NoSuchUser":3}}"#,
        r#"200 [{"id":2,"name":"south"}]"#,
    ];
    let router = api::router();
    for (request, reply) in REQUESTS.into_iter().zip(replies) {
        assert_eq!(send(&router, request).await, reply, "{request}");
    }
}
