package job

import (
	"bytes"
	"io"
	"runtime/pprof"

	"primdec/cmd/primdec/sink"
	"primdec/internal/algebra/choice"
)

// startInsight puts the job under its policy, and starts the trace and the profile if
// they are wanted. The function that it returns writes them, also of a job that was stopped.
func (j *Job) startInsight() (write func()) {
	var trace *choice.Trace
	if j.Trace != "" {
		trace = choice.NewTrace()
	}
	j.ctx = choice.With(j.ctx, j.Policy, trace)
	var profile bytes.Buffer
	if j.CPUProfile != "" {
		j.warnOfInsight(pprof.StartCPUProfile(&profile))
	}
	return func() {
		if j.CPUProfile != "" {
			pprof.StopCPUProfile()
			j.warnOfInsight(sink.Deliver(j.console.Out, j.CPUProfile, func(w io.Writer) error {
				_, err := profile.WriteTo(w)
				return err
			}))
		}
		if trace != nil {
			j.warnOfInsight(sink.Deliver(j.console.Out, j.Trace, trace.Write))
		}
	}
}

func (j *Job) warnOfInsight(err error) {
	if err != nil {
		j.progress.Println(err.Error())
	}
}
