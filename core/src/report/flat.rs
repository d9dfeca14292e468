//! Reading a report in one pass.
//!
//! The derived reader of a tagged enum first copies the whole text into a tree, which takes most of its time.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::{Answer, Code, Doubt, Failure, Field, Report, Span};

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Status {
    Ok,
    Undecided,
    Error,
}

/// The fields of every kind of report.
#[derive(Deserialize)]
#[serde(expecting = "a report")]
struct Flat {
    status: Status,
    result: Option<Box<Answer>>,
    code: Option<Code>,
    message: Option<String>,
    field: Option<Field>,
    span: Option<Span>,
    distance: Option<f64>,
    refined_point: Option<String>,
    doubt: Option<Box<Doubt>>,
    settled: Option<Box<Answer>>,
}

impl<'de> Deserialize<'de> for Report {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Flat { status, result, code, message, field, span, distance, refined_point, doubt, settled } =
            Flat::deserialize(deserializer)?;
        let missing = D::Error::missing_field;
        let kind = match status {
            Status::Ok => return Ok(Self::Ok { result: result.ok_or_else(|| missing("result"))? }),
            Status::Undecided => Self::Undecided,
            Status::Error => Self::Error,
        };
        let (code, message) =
            (code.ok_or_else(|| missing("code"))?, message.ok_or_else(|| missing("message"))?);
        Ok(kind(Failure { code, message, field, span, distance, refined_point, doubt, settled }))
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{from_str, from_value, to_value};

    use crate::{Report, Request, Task};

    #[test]
    fn each_kind_of_report_reads_back_with_its_keys_in_any_order() {
        let mut statuses = Vec::new();
        for (ideal, point, budget) in
            [("x^2", "0", 9.0), ("x^2", "1", 9.0), ("x^", "0", 9.0), ("x^2", "0", 0.0)]
        {
            let (point, budget) = (Some(point.to_owned()), Some(budget));
            let report =
                crate::solve(&Request { point, budget, explain: true, ..Request::new(Task::Dual, ideal) });
            // A `Value` sorts its keys, which puts `status` last.
            assert_eq!(from_value::<Report>(to_value(&report).unwrap()).unwrap(), report);
            statuses.push(report.status());
        }
        assert_eq!(statuses, ["ok", "error", "error", "undecided"]);
        for text in [r#"{"status": "ok"}"#, r#"{"status": "error", "code": "syntax"}"#, "{}"] {
            assert!(from_str::<Report>(text).is_err());
        }
    }
}
