// Stands in for the cfor crate, which Debian lacks: C's for loop, in which `continue` takes the step.
#[macro_export]
macro_rules! cfor {
    (; $test:expr; $step:expr; $body:block) => {{
        let mut entering = true;
        loop {
            if !std::mem::take(&mut entering) {
                $step;
            }
            if !$test {
                break;
            }
            $body
        }
    }};
    ($($start:stmt),+; $test:expr; $step:expr; $body:block) => {{
        $($start;)+
        cfor! {; $test; $step; $body}
    }};
}
