#pragma once

#include "core/analysis/field/field_image.h"
#include "ui/document/job_runner.h"

namespace bondline {

struct FieldRequest {
    ResultPtr result;
    FieldSettings settings;
    Interval x;
    Interval y;
    double stretch = 1; ///< Of x2 against x1 in the picture.

    bool operator==(const FieldRequest&) const = default;
};

struct RenderedField {
    FieldRequest request;
    FieldImage image;
    std::shared_ptr<const BodyField> field;
    bool isRefined = false;
};

/// Draws fields on a thread of its own: first coarsely, then in full unless a newer request has come.
class FieldRenderer : public QObject {
    Q_OBJECT

public:
    void request(const FieldRequest& wanted);
    /// The full image, on the calling thread.
    static RenderedField renderNow(const FieldRequest& wanted);

signals:
    void rendered(const bondline::RenderedField& field);

private:
    JobRunner runner_;
};

} // namespace bondline
